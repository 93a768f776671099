import type { Database } from 'better-sqlite3';
import { conditionOf, everyoneElse } from '../../contract/chips.ts';
import type { Chip } from '../../contract/chips.ts';
import { RoostError } from '../../contract/errors.ts';
import type { GroupCounts, MemberList } from '../../contract/requests/keeping.ts';
import { columnOf, rowAt } from '../../contract/table.ts';
import type { Cell, Column } from '../../contract/table.ts';
import { listOfMembers } from '../../store/members.ts';
import type { Members } from '../../store/members.ts';
import { collectedIds } from '../../store/queries/groups.ts';
import { select } from '../../store/selection.ts';
import { nodesAre } from '../network/keeping.ts';
import { keepingOf } from './keeping.ts';
import type { FinishedRun } from './keeping.ts';

interface Grouping {
  of: MemberList['of'];
  keys: Column;
  groups: Column;
}

/** The community, topic, cluster or label that a run gave to each account, hashtag or post. */
function groupingOf(db: Database, run: FinishedRun): Grouping {
  const [nodes, members] = [run.table('nodes'), run.table('members')];
  if (nodes) {
    const of = nodesAre(run.params);
    return { of, keys: columnOf(nodes, 'id'), groups: columnOf(nodes, 'community') };
  }
  if (members) {
    return { of: 'accounts', keys: columnOf(members, 'id'), groups: columnOf(members, 'group') };
  }
  const { table, keys, columns } = keepingOf(db, run);
  if (table === 'posts') return { of: 'posts', keys, groups: columns[0].values };
  const message = `This run is of the table ${table}, and a selection is of posts.`;
  throw new RoostError('usage', message, 'Run it on the posts.');
}

export function membersOf(db: Database, run: FinishedRun, group: Cell): MemberList & Members {
  const { of, keys, groups } = groupingOf(db, run);
  const own = Array.from<Cell>(keys).filter((_, row) => groups[row] === group);
  if (own.length > 0) return { of, ...listOfMembers(own.map(String)) };
  throw new RoostError('unsuitable', `Nothing falls under “${group}”.`, 'Choose another.');
}

/** Counts the collected posts in each group, on both sides of a selection. */
export function compareGroups(db: Database, run: FinishedRun, chips: Chip[]): GroupCounts[] {
  const { of, keys, groups } = groupingOf(db, run);
  if (of !== 'posts') {
    const hint = 'Compare the labels, topics or clusters of posts.';
    throw new RoostError('usage', `The groups of this run are of ${of}.`, hint);
  }
  const rowOf = new Map(Array.from<Cell, [Cell, number]>(keys, (key, row) => [key, row]));
  const counts = new Map<Cell, GroupCounts>();
  const sides = [
    ['selected', chips],
    ['others', everyoneElse(chips)],
  ] as const;
  for (const [side, some] of sides) {
    for (const [id] of collectedIds(select(db, conditionOf(some)))) {
      const row = rowOf.get(id);
      const group = row === undefined ? null : rowAt([{ name: '', values: groups }], row)[0];
      if (group === null) continue;
      const count = counts.get(group) ?? { group, selected: 0, others: 0 };
      count[side]++;
      counts.set(group, count);
    }
  }
  return [...counts.values()].sort((a, b) => (a.group < b.group ? -1 : 1));
}

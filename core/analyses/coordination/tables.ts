import { tableOf } from '../../contract/table.ts';
import { countOf, listOf, withoutOverrides } from '../../contract/words.ts';
import { accountFacts } from '../../store/queries/network-nodes.ts';
import { postsByKey } from '../../store/queries/shared-things.ts';
import type { Selection } from '../../store/selection.ts';
import { pick } from '../network/source.ts';
import type { Finding } from './find.ts';
import { findGroups } from './groups.ts';

const NAMED_MEMBERS = 2;

export function coordinationTables({ db }: Selection, finding: Finding) {
  const { accounts, things, times, keys, accountIds, thingNames } = finding.acts;
  const { graph, groups, groupOf, actCounts } = findGroups(finding);
  const members = groups.flatMap((group) => group.members);
  const acts = groups.flatMap((group) => group.acts);
  const handles = new Array<string | null>(accountIds.length).fill(null);
  accountFacts(db, pick(accountIds, members)).labels.forEach((label, at) => {
    if (label !== accountIds[members[at]]) handles[members[at]] = label;
  });
  const postWithKey = postsByKey(db);
  const postOf = (act: number) => postWithKey(keys[act]);
  const nameOf = (all: number[]) => {
    const named = all.length > NAMED_MEMBERS + 1 ? all.slice(0, NAMED_MEMBERS) : all;
    const names = named.map((one) => (handles[one] ? `@${handles[one]}` : accountIds[one]));
    const rest = named === all ? [] : [countOf(all.length - named.length, 'other')];
    return withoutOverrides(listOf([...names, ...rest]));
  };

  const pairs = [...graph.weights.keys()].sort((a, b) => graph.weights[b] - graph.weights[a]);
  const [lower, higher] = [pick(graph.sources, pairs), pick(graph.targets, pairs)];
  const [firsts, seconds] = [Array.from(finding.firsts), Array.from(finding.seconds)];
  const earlier = firsts.map((act, row) => Math.min(act, seconds[row]));
  const actors = pick(accounts, acts);
  return {
    pairs: tableOf({
      a: pick(accountIds, lower),
      b: pick(accountIds, higher),
      count: pick(graph.weights, pairs),
      a_handle: pick(handles, lower),
      b_handle: pick(handles, higher),
      group: pick(groupOf, lower),
    }),
    groups: tableOf({
      group: [...groups.keys()],
      size: groups.map((group) => group.members.length),
      pairs: groups.map((group) => group.pairs),
      count: groups.map((group) => group.count),
      things: groups.map((group) => new Set(pick(things, group.acts)).size),
      first_at: groups.map((group) => postOf(group.acts[0]).createdAt),
      last_at: groups.map((group) => postOf(group.acts[group.acts.length - 1]).createdAt),
      name: groups.map((group) => nameOf(group.members)),
    }),
    members: tableOf({
      group: pick(groupOf, members),
      id: pick(accountIds, members),
      handle: pick(handles, members),
      acts: pick(actCounts, members),
    }),
    acts: tableOf({
      group: pick(groupOf, actors),
      id: pick(accountIds, actors),
      handle: pick(handles, actors),
      post_id: acts.map((act) => postOf(act).id),
      created_at: acts.map((act) => postOf(act).createdAt),
      thing: acts.map((act) => thingNames[things[act]]),
    }),
    evidence: tableOf({
      a: firsts.map((act) => accountIds[accounts[act]]),
      b: seconds.map((act) => accountIds[accounts[act]]),
      thing: firsts.map((act) => thingNames[things[act]]),
      post_a: firsts.map((act) => postOf(act).id),
      post_b: seconds.map((act) => postOf(act).id),
      created_at: earlier.map((act) => postOf(act).createdAt),
      gap: firsts.map((act, row) => Math.abs(times[act] - times[seconds[row]])),
      text: earlier.map((act) => postOf(act).text),
    }),
  };
}

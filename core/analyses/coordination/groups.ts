import { components } from '../../graph/components.ts';
import { graphFromPairs } from '../../graph/graph.ts';
import type { Finding } from './find.ts';

export interface Group {
  /** Accounts, the most active first. */
  members: number[];
  /** Each joint act once, earliest first. */
  acts: number[];
  pairs: number;
  /** The sum of its pairs' counts. */
  count: number;
}

/** A group is the accounts that a chain of pairs joins. Groups come by falling evidence. */
export function findGroups({ acts, firsts, seconds }: Finding) {
  const { accounts, times, accountCount } = acts;
  const [lower, higher] = [firsts, seconds].map((side) => side.map((act) => accounts[act]));
  const graph = graphFromPairs(accountCount, lower, higher);
  const { groupOf: componentOf, sizes } = components(graph);
  const groups = sizes
    .filter((size) => size > 1)
    .map((): Group => ({ members: [], acts: [], pairs: 0, count: 0 }));
  graph.sources.forEach((account, pair) => {
    groups[componentOf[account]].pairs++;
    groups[componentOf[account]].count += graph.weights[pair];
  });

  const isJoint = new Uint8Array(accounts.length);
  firsts.forEach((act, row) => (isJoint[act] = isJoint[seconds[row]] = 1));
  const actCounts = new Uint32Array(accountCount);
  accounts.forEach((account, act) => {
    if (!isJoint[act]) return;
    const group = groups[componentOf[account]];
    group.acts.push(act);
    if (actCounts[account]++ === 0) group.members.push(account);
  });

  const groupOf = new Uint32Array(accountCount);
  groups.sort((a, b) => b.count - a.count);
  groups.forEach((group, number) => {
    group.acts.sort((a, b) => times[a] - times[b]);
    group.members.sort((a, b) => actCounts[b] - actCounts[a] || a - b);
    for (const account of group.members) groupOf[account] = number;
  });
  return { graph, groups, groupOf, actCounts };
}

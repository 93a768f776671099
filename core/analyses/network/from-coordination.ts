import type { NetworkParams } from '../../contract/analyses/network.ts';
import { tableOf } from '../../contract/table.ts';
import { accountFacts } from '../../store/queries/network-nodes.ts';
import { postsByKey } from '../../store/queries/shared-things.ts';
import type { Selection } from '../../store/selection.ts';
import { findTogether } from '../coordination/find.ts';
import { dataWarnings, whyNoPairs } from '../coordination/warnings.ts';
import type { Context } from '../descriptor.ts';
import { Pairs } from './pairs.ts';
import type { Source } from './source.ts';

/** Each thing of a pair gives its edge two rows of `edge_posts`, the earlier post first. */
export function graphOfCoordination(
  data: Selection,
  { shared, window, minRepeats }: NetworkParams,
  { progress }: Context,
): Source {
  const asked = { kind: shared, window, minRepeats };
  const finding = findTogether(data, asked, (label) => progress(label, 0));
  const { acts, firsts, seconds } = finding;
  const idOf = (act: number) => acts.accountIds[acts.accounts[act]];
  const earlier = firsts.map((act, row) => Math.min(act, seconds[row]));
  const rows = [...firsts.keys()].sort(
    (a, b) =>
      acts.accounts[firsts[a]] - acts.accounts[firsts[b]] ||
      acts.accounts[seconds[a]] - acts.accounts[seconds[b]] ||
      acts.times[earlier[a]] - acts.times[earlier[b]],
  );
  const pairs = new Pairs();
  for (const row of rows) pairs.add(idOf(firsts[row]), idOf(seconds[row]));
  const { ids, graph } = pairs.finish();

  const postWithKey = postsByKey(data.db);
  const twice = <Value>(valueOf: (row: number, isLater: boolean) => Value) =>
    Array.from({ length: 2 * rows.length }, (_, at) => valueOf(rows[at >> 1], at % 2 === 1));
  const posts = twice((row, isLater) =>
    postWithKey(acts.keys[isLater ? Math.max(firsts[row], seconds[row]) : earlier[row]]),
  );
  return {
    nodesAre: 'accounts',
    ...accountFacts(data.db, ids),
    ids,
    graph,
    edgePosts: tableOf({
      source: twice((row) => idOf(firsts[row])),
      target: twice((row) => idOf(seconds[row])),
      post_id: posts.map(({ id }) => id),
      created_at: posts.map(({ createdAt }) => createdAt),
    }),
    warnings:
      graph.order === 0
        ? [{ code: 'no-edges', message: whyNoPairs(data, finding, asked) }]
        : dataWarnings(finding, asked),
  };
}

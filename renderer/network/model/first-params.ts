import { networkSpec } from '../../../core/contract/analyses/network.ts';
import type { NetworkParams } from '../../../core/contract/analyses/network.ts';
import type { Workspace } from '../../../core/contract/workspace.ts';
import { restoreParams } from '../../state/restore-params.ts';
import { savedState } from '../../state/saved-state.ts';

/** The graph that was last looked at, or else the first that the workspace can give. */
export function firstParams({ tables, kinds, posts }: Workspace): NetworkParams {
  const saved = savedState.read('network').params;
  const params = restoreParams(networkSpec, saved);
  const lists = tables.filter(({ kind }) => kind === 'edges').map(({ name }) => name);
  if (params.edges !== null && lists.includes(params.edges)) return params;
  if (posts === 0) return { ...params, edges: lists.at(0) ?? null };
  const present = (['retweet', 'reply', 'quote'] as const).find((kind) => kinds[kind] > 0);
  return { ...params, edges: null, kind: saved ? params.kind : (present ?? 'hashtag') };
}

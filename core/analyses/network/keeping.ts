import { RoostError } from '../../contract/errors.ts';
import type { NodeOutput } from '../../contract/kept.ts';
import type { Params } from '../../contract/parameters.ts';
import type { MemberList } from '../../contract/requests/keeping.ts';
import { columnOf } from '../../contract/table.ts';
import type { Table } from '../../contract/table.ts';
import type { Keeping } from '../../store/kept-columns.ts';

export interface NodeChoice {
  output?: NodeOutput;
  /** In place of the names that the analysis gave. */
  communityNames?: string[];
}

export function nodesAre({ kind, edges }: Params): MemberList['of'] {
  if (typeof edges === 'string') {
    const message = `The nodes of the edge list ${edges} are not known to be accounts or posts.`;
    throw new RoostError(
      'usage',
      message,
      'Use a network made from the posts, or export the nodes.',
    );
  }
  return kind === 'thread' ? 'posts' : kind === 'hashtag' ? 'hashtags' : 'accounts';
}

/** A community is kept by its name, which says more in a filter or a legend than its number. */
export function nodeKeeping(
  params: Params,
  nodes: Table,
  communities: Table,
  { output = 'community', communityNames = [] }: NodeChoice,
): Keeping {
  const of = nodesAre(params);
  if (of === 'hashtags') {
    const hint = 'Use a network of accounts or of threads.';
    throw new RoostError('usage', 'A hashtag has no row to keep a column in.', hint);
  }
  const names = columnOf(communities, 'name');
  const measured = columnOf(nodes, output);
  const values =
    output === 'community'
      ? Array.from(Uint32Array.from(measured, Number), (at) => communityNames.at(at) ?? names[at])
      : measured;
  const table = of === 'posts' ? 'posts' : 'users';
  return { table, keys: columnOf(nodes, 'id'), columns: [{ name: '', values }] };
}

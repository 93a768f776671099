import { overviewSpec } from '../../contract/analyses/overview.ts';
import type { OverviewParams } from '../../contract/analyses/overview.ts';
import { RoostError } from '../../contract/errors.ts';
import { Chosen } from '../../ml/overview/chosen.ts';
import { combine, maskOfKeys, maskOfRows } from '../../ml/overview/masks.ts';
import { overviewTables } from '../../ml/overview/tables.ts';
import { addedColumns, readPostIndex } from '../../store/queries/post-index.ts';
import { selectedKeys } from '../../store/queries/post-keys.ts';
import type { Analysis } from '../descriptor.ts';
import { describePosts } from './describe.ts';

export const overview: Analysis<OverviewParams> = {
  ...overviewSpec,

  run(data, params, { progress }) {
    const keys = data.where === null ? null : selectedKeys(data);
    const { own, kept } = addedColumns(data.db);
    const index = readPostIndex(data.db, [...own, ...kept], progress);
    const selected = keys ? [[{ mask: maskOfKeys(index, keys), not: false }]] : [];
    const mask = combine(maskOfRows(index, params.rows), selected);
    const found = describePosts(data.db, index, new Chosen(mask), params);
    if (found.posts === 0) throw noPosts(found.of);
    const { hashtag, mention, domain } = found.entities;
    return {
      params,
      tables: overviewTables(found),
      metrics: {
        posts: found.posts,
        share: found.posts / found.of,
        accounts: found.accounts,
        hashtags: hashtag.distinct,
        mentioned: mention.distinct,
        domains: domain.distinct,
        days: found.span && (found.span[1] - found.span[0]) / 86_400,
      },
      warnings: found.warnings,
    };
  },
};

function noPosts(inAll: number): RoostError {
  return inAll === 0
    ? new RoostError('unsuitable', 'There are no posts.', 'Add a file of posts.')
    : new RoostError('unsuitable', 'No post is in the selection.', 'Widen the selection.');
}

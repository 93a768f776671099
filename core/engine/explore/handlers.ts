import { describePosts } from '../../analyses/overview/describe.ts';
import { overviewSpec } from '../../contract/analyses/overview.ts';
import { resolveParams } from '../../contract/analysis.ts';
import type { Chip } from '../../contract/chips.ts';
import type { ReadingOrder } from '../../contract/overview.ts';
import type { Sort } from '../../contract/requests.ts';
import type { ExploreReplies } from '../../contract/requests/explore.ts';
import { parseSearch } from '../../contract/search.ts';
import { Chosen } from '../../ml/overview/chosen.ts';
import { countChosen } from '../../ml/overview/coded.ts';
import { TIME } from '../../ml/overview/post-index.ts';
import { readPostsAt } from '../../store/queries/details.ts';
import type { Handlers, Serving } from '../serving.ts';

const SORTS: Record<ReadingOrder, Sort> = {
  newest: { column: TIME, descending: true },
  oldest: { column: TIME, descending: false },
  likes: { column: 'likes', descending: true },
  retweets: { column: 'retweets', descending: true },
};

export function exploreHandlers({ workspaces }: Serving): Pick<Handlers, keyof ExploreReplies> {
  return {
    'selection.count': async ({ chips }, caller) => {
      const { maskOf } = await workspaces.session.selector.prepare(chips, caller);
      const collected = countChosen(maskOf(chips, 'collected'));
      return { collected, embeddedOnly: countChosen(maskOf(chips)) - collected };
    },

    'explore.dashboard': async ({ chips, zoom, ...asked }, caller) => {
      const { db, selector } = workspaces.session;
      const params = resolveParams(overviewSpec, asked.params);
      const { index, maskOf } = await selector.prepare(chips, caller);
      const chosen = new Chosen(maskOf(chips, params.rows));
      const without = (isOwn: (chip: Chip) => boolean) => {
        const others = chips.filter((chip) => chip.not === true || !isOwn(chip));
        return others.length < chips.length ? new Chosen(maskOf(others, params.rows)) : chosen;
      };
      const around = {
        fields: new Map<string, Chosen>(),
        hours: without(({ is }) => is === 'hour'),
      };
      for (const field of new Set(chips.map(fieldOf))) {
        if (field === null || (zoom && field === TIME)) continue;
        around.fields.set(
          field,
          without((chip) => fieldOf(chip) === field),
        );
      }
      return describePosts(db, index, chosen, params, around);
    },

    'explore.read': async ({ chips, order, offset, limit }, caller) => {
      const { db, pager, path } = workspaces.session;
      const keys = await pager.keys({ kind: 'posts', file: path, chips }, SORTS[order], caller);
      return { posts: readPostsAt(db, keys.subarray(offset, offset + limit)), total: keys.length };
    },

    'search.prepare': async (_, caller) => {
      await workspaces.session.indexes.search(parseSearch(''), caller);
      return null;
    },
  };
}

function fieldOf(chip: Chip): string | null {
  return 'field' in chip ? chip.field : null;
}

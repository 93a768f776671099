import type { ColumnStyles } from '../table/columns.ts';

export const POST_STYLES: ColumnStyles = {
  author_handle: { width: 136 },
  text: { width: 340 },
  created_at: {},
  likes: {},
  retweets: {},
  kind: {},
};

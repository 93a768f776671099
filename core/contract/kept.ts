import type { KeptColumn } from './workspace.ts';

/** A column that is kept for `users` is seen on `posts` under this prefix. */
export const OF_AUTHOR = 'author_';

/** What `posts` calls a kept column, or `null` for one of an imported table. */
export function nameOnPosts({ table, name }: KeptColumn): string | null {
  if (table === 'users') return OF_AUTHOR + name;
  return table === 'posts' ? name : null;
}

/** The columns of a network's `nodes` that can be kept. */
export const NODE_OUTPUTS = [
  'community',
  'pagerank',
  'betweenness',
  'in_degree',
  'out_degree',
  'in_weight',
  'out_weight',
  'triangles',
  'clustering',
  'core',
  'component',
] as const;
export type NodeOutput = (typeof NODE_OUTPUTS)[number];

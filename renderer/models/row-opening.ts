import type { Run } from '../../core/contract/requests.ts';
import type { Cell } from '../../core/contract/table.ts';
import { details } from '../state/details.svelte.ts';
import type { ColumnStyles } from '../table/columns.ts';
import type { Only } from './result-rows.ts';

/** The rows of a result's table that lie behind a cell, bar or point. */
export interface Behind {
  title: string;
  table: string;
  only: Only;
}

export const RESULT_STYLES: ColumnStyles = { text: { width: 560 }, actual: {}, predicted: {} };

const OF_POSTS = ['post_scores', 'examples', 'uncertain'];
const OF_SOURCE = ['predictions', 'output', 'projection', 'typical', 'post_topics'];

export function isOfPosts({ params: { source } }: Run): boolean {
  return typeof source !== 'string' || /^posts$|\bfrom\s+posts\b/i.test(source);
}

/** What a run read in place of the posts, if the selection has no say in it. */
export function tableRead(source: unknown): string | null {
  if (typeof source !== 'string' || /\bposts\b/i.test(source)) return null;
  return /\s/.test(source) ? 'this query' : source;
}

/** What a double click does in a table of a result: `undefined` unless its rows are posts. */
export function openerOf(
  run: Run,
  table: string,
): ((row: Record<string, Cell>) => void) | undefined {
  if (!OF_POSTS.includes(table) && !(OF_SOURCE.includes(table) && isOfPosts(run))) return undefined;
  return (row) => {
    if (typeof row.id === 'string') details.open('post', row.id);
  };
}

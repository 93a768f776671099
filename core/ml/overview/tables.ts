import type { Overview, Ranking, Spread, Volume } from '../../contract/overview.ts';
import type { Cell, Table } from '../../contract/table.ts';

export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** The columns that have a table to themselves, with its name and that of its first column. */
const OWN_TABLES = new Map([
  ['kind', ['kinds', 'kind']],
  ['lang', ['languages', 'lang']],
  ['client', ['clients', 'client']],
]);
const STATISTICS = ['count', 'missing', 'min', 'max', 'median', 'mean', 'sd'] as const;
const POST_CELLS = [
  'id',
  'author_id',
  'author_handle',
  'text',
  'created_at',
  'likes',
  'retweets',
  'shares',
] as const;

/** Seconds since 1970, as `posts` writes times. */
export function timeText(seconds: number): string {
  return new Date(seconds * 1000).toISOString().replace('.000', '');
}

function fromRows(names: readonly string[], rows: Cell[][]): Table {
  return names.map((name, at) => ({ name, values: rows.map((row) => row[at]) }));
}

export function volumeTable({ edges, series }: Volume): Table {
  const rows = edges
    .slice(0, -1)
    .flatMap((edge, at) => series.map(({ label, posts }) => [timeText(edge), label, posts[at]]));
  return fromRows(['period', 'label', 'posts'], rows);
}

export function hoursTable(hours: number[]): Table {
  const rows = hours.map((posts, at) => [WEEKDAYS[Math.floor(at / 24)], at % 24, posts]);
  return fromRows(['weekday', 'hour', 'posts'], rows);
}

/** Accounts, whose first column is `user_id`, have their handles beside them. */
export function rankingTable(first: string, { top }: Ranking): Table {
  const rows = top.map(({ value, name, posts }) => [value, name, posts]);
  const table = fromRows([first, 'handle', 'posts'], rows);
  return first === 'user_id' ? table : [table[0], table[2]];
}

export function histogramTable(spreads: Spread[]): Table {
  const rows = spreads.flatMap(({ field, bins: { edges, posts } }) =>
    posts.map((count, at) => [field, edges[at], edges[at + 1], count]),
  );
  return fromRows(['field', 'at_least', 'below', 'posts'], rows);
}

export function fieldsTable(spreads: Spread[]): Table {
  const rows = spreads.map((spread) => [spread.field, ...STATISTICS.map((name) => spread[name])]);
  return fromRows(['field', ...STATISTICS], rows);
}

export function topPostsTable(posts: Overview['topPosts']): Table {
  return fromRows(
    POST_CELLS,
    posts.map((post) => POST_CELLS.map((name) => post[name])),
  );
}

export function overviewTables(overview: Overview): Record<string, Table> {
  const tables: Record<string, Table> = { volume: volumeTable(overview.volume) };
  const others: Cell[][] = [];
  for (const column of overview.columns) {
    const [name, first] = OWN_TABLES.get(column.field) ?? [];
    if (name) tables[name] = rankingTable(first, column);
    else if (column.field === 'author_id') tables.accounts = rankingTable('user_id', column);
    else for (const { value, posts } of column.top) others.push([column.field, value, posts]);
  }
  return {
    ...tables,
    hashtags: rankingTable('tag', overview.entities.hashtag),
    mentions: rankingTable('user_id', overview.entities.mention),
    domains: rankingTable('domain', overview.entities.domain),
    top_posts: topPostsTable(overview.topPosts),
    hours: hoursTable(overview.hours),
    fields: fieldsTable(overview.spreads),
    histograms: histogramTable(overview.spreads),
    categories: fromRows(['field', 'value', 'posts'], others),
  };
}

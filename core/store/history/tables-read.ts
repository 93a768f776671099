import type { Recipe } from '../../contract/analysis.ts';
import { foldName } from '../source-columns.ts';
import { mentionsIn } from '../user-sql/tokens.ts';

const POST_VIEWS = ['posts', 'post_facts', 'users', 'hashtags', 'mentions', 'links', 'labels'];
/** The parameters, at any depth, whose value is SQL or the name of a table. */
const NAMING_TABLES = ['source', 'testSource', 'edges', 'expression', 'statement'];

/** Tells whether a recipe reads an imported table, or with `null` the posts. It errs towards yes. */
export function readBy({ analysis, params, where }: Recipe): (table: string | null) => boolean {
  const given = textsNamingTables(params);
  const names = (texts: string[]) => (table: string) =>
    texts.some((text) => foldName(text) === foldName(table) || mentionsIn(text)(table));
  // A sentiment model scores the posts, whatever it learnt from.
  const hasOtherRows = analysis !== 'sentiment' && Boolean(params.source ?? params.edges);
  const readsPosts = !hasOtherRows || POST_VIEWS.some(names(given));
  const isNamed = names(readsPosts && where ? [...given, where] : given);
  return (table) => (table === null ? readsPosts : isNamed(table));
}

function textsNamingTables(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]) =>
    typeof inner === 'string' && NAMING_TABLES.includes(name) ? inner : textsNamingTables(inner),
  );
}

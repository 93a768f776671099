import { RoostError } from '../../../contract/errors.ts';
import { POST_FIELDS } from '../../../contract/import-options.ts';
import type { ImportOptions } from '../../../contract/import-options.ts';
import type { KnownLayout } from '../layouts/layout.ts';
import { findColumn, keyOf } from '../names.ts';
import type { Table } from '../plan.ts';
import { entriesOf } from './fields.ts';
import type { Mapping, Names, Places } from './fields.ts';
import { fillAuthor, fillByValues, guessMapping } from './guess.ts';

type Columns = Pick<Table, 'columns' | 'sample'>;

/** The user's choices come first, then a known layout's names, then the names and values at large. */
export function mappingOf(
  table: Columns,
  options: ImportOptions,
  known: KnownLayout | null,
): Mapping {
  const { columns } = table;
  const chosen: Places = {};
  for (const [field, name] of entriesOf(options.map ?? {})) {
    // A field that is to stay unmapped holds a place that no column has.
    if (field in POST_FIELDS) chosen[field] = name ? findColumn(columns, name) : -1;
  }

  let mapping: Mapping;
  if (known) {
    const inner = (names?: Names) => names && { post: placesOf(columns, names) };
    const nested = guessMapping(table);
    mapping = {
      post: { ...placesOf(columns, known.names), ...chosen },
      retweeted: inner(known.retweeted) ?? nested.retweeted,
      quoted: inner(known.quoted) ?? nested.quoted,
    };
  } else {
    mapping = guessMapping(table, chosen);
    fillByValues(table, mapping.post);
    fillAuthor(table, mapping.post);
  }
  if ('text' in chosen && chosen.text !== guessMapping(table).post.text)
    delete mapping.post.full_text;
  if (mapping.post.text === undefined && mapping.post.id === undefined) {
    const hint = 'Name it with --map text=COLUMN, or import the file as a table.';
    throw new RoostError('usage', 'No column looks like the text of a post.', hint);
  }
  return {
    ...mapping,
    post: Object.fromEntries(entriesOf(mapping.post).filter(([, place]) => place >= 0)),
  };
}

function placesOf(columns: string[], names: Names): Places {
  const keys = columns.map(keyOf);
  const places = entriesOf(names).map(([field, list]) => {
    const found = list.split(' ').map((name) => keys.indexOf(keyOf(name)));
    return [field, found.find((index) => index >= 0)] as const;
  });
  return Object.fromEntries(places.filter(([, place]) => place !== undefined));
}

/** The columns that need not be kept besides. Lists of a guessed meaning are kept in any case. */
export function consumedBy(mapping: Mapping | undefined, isKnown: boolean): number[] {
  if (!mapping) return [];
  const isKept = (field: string) =>
    field === 'url' ||
    field === 'media' ||
    (!isKnown && /^(hashtags|mentions|links|kind|zone|is_.*)$/.test(field));
  return [
    ...entriesOf(mapping.post).flatMap(([field, place]) => (isKept(field) ? [] : [place])),
    ...consumedBy(mapping.retweeted, isKnown),
    ...consumedBy(mapping.quoted, isKnown),
  ];
}

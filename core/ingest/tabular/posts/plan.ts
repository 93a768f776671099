import { POST_FIELDS } from '../../../contract/import-options.ts';
import type { ImportOptions, Layout } from '../../../contract/import-options.ts';
import type { Cell } from '../../../contract/table.ts';
import { generateId } from '../../fields/ids.ts';
import type { Doubt } from '../../formats/format.ts';
import type { KnownLayout } from '../layouts/layout.ts';
import type { Plan, Table } from '../plan.ts';
import { columnOf } from '../row.ts';
import type { Row } from '../row.ts';
import type { Convert } from '../values/column-types.ts';
import { filled } from '../values/kinds.ts';
import { idReader } from './cells.ts';
import type { IdReader } from './cells.ts';
import { Clock } from './clock.ts';
import { entriesOf } from './fields.ts';
import type { Mapping } from './fields.ts';
import { consumedBy, mappingOf } from './mapping.ts';
import { openNested } from './nested.ts';
import type { Conventions } from './post-cells.ts';
import { readPost } from './read-post.ts';
import type { Reading } from './read-post.ts';

interface Arrangement {
  columns: string[];
  open(row: Row): Row;
  mapping: Mapping;
  conventions: Conventions;
  extras: { name: string; index: number; convert: Convert }[];
}

export function planPosts(table: Table, options: ImportOptions, known: KnownLayout | null): Plan {
  const { sink } = table;

  let arrangement = arrange(table, options, known);
  const { clock } = arrangement.conventions;
  let isStale = false;
  let hasWarned = false;

  function warnOfOrder(line: number, detail: string): void {
    if (!hasWarned) sink.doubt('dates-ambiguous', line, detail);
    hasWarned = true;
  }

  function take(given: Row): void {
    if (isStale)
      arrangement = arrange(table, { ...options, dateOrder: clock.order ?? undefined }, known);
    isStale = false;
    const { mapping, conventions } = arrangement;
    const row = arrangement.open(given);
    const { cells, line, size } = row;
    const reading: Reading = {
      cells,
      conventions,
      embedded: [],
      users: [],
      doubts: new Set<Doubt>(),
    };
    const post = readPost(mapping, reading);
    if (
      post.content.text === null &&
      !/\d/.test(post.id) &&
      !post.author &&
      post.createdAt === null
    ) {
      sink.reject(line, 'It has no text, id, author or time.');
      return;
    }
    if (clock.contradicts(row))
      warnOfOrder(line, `this date cannot be ${String(clock.order)}, as others were read`);

    const extras = arrangement.extras.map(({ name, index, convert }): [string, Cell] => [
      name,
      convert(cells[index] ?? null),
    ]);
    if (post.id === '') {
      const values = extras.map(([, value]) => value).filter((value) => value !== null);
      post.id = generateId([post, cells[mapping.post.id ?? -1], values.map(String).sort()]);
      reading.doubts.add('ids-rounded');
    }
    if (extras.length > 0) post.extras = Object.fromEntries(extras);
    for (const doubt of reading.doubts) sink.doubt(doubt, line);
    sink.post(
      { post, embedded: reading.embedded, users: reading.users, streamedAt: null },
      line,
      size,
    );
  }

  return {
    get layout() {
      return {
        as: 'posts' as const,
        ...(known && { format: known.name, guessed: false }),
        ...(!known && !options.map?.id && 'id' in arrangement.mapping.post && { guessedIds: true }),
        map: mapOf(arrangement),
        dateOrder: clock.order,
        timeZone: options.timeZone ?? zoneOf(arrangement.mapping, clock),
      };
    },
    columns: [],
    awaits: (row) => clock.settle(arrangement.open(row)),
    start() {
      const { inDoubt, order } = clock;
      if (inDoubt) warnOfOrder(inDoubt.line, `${inDoubt.text} was read as ${String(order)}`);
    },
    take,
    addColumn: () => (isStale = true),
  };
}

function arrange(table: Table, options: ImportOptions, known: KnownLayout | null): Arrangement {
  const opened = openNested(table.columns, table.sample);
  const sample = table.sample.map((row) => opened.open(row));
  const mapping = mappingOf({ columns: opened.columns, sample }, options, known);
  const consumed = new Set(consumedBy(mapping, known !== null));
  const extras = table.columns.flatMap((name, index) =>
    consumed.has(index) && !options.fields?.includes(name)
      ? []
      : [{ name, index, convert: table.types.converter(index, name) }],
  );

  const idReaders: (IdReader | undefined)[] = [];
  const restore = known?.restoreText;
  const conventions: Conventions = {
    clock: new Clock(mapping.post, sample, options),
    marksRetweets: filled(columnOf(sample, mapping.post.retweet_of ?? -1)).length > 0,
    idReaderAt: (index) => (idReaders[index] ??= idReader(columnOf(sample, index))),
    text: restore ? (cell) => table.types.text(restore(String(cell))) : table.types.text,
  };
  return { ...opened, mapping, conventions, extras };
}

function mapOf({ columns, mapping }: Arrangement): Layout['map'] {
  const shown = entriesOf(mapping.post).filter(([field]) => field in POST_FIELDS);
  return Object.fromEntries(shown.map(([field, place]) => [field, columns[place]]));
}

function zoneOf({ post }: Mapping, { offsets }: Clock): string | null {
  if (post.created_at === undefined) return null;
  if (offsets.length === 0) return 'UTC';
  const clock = new Date(Math.abs(offsets[0]) * 1000).toISOString().slice(11, 16);
  return (offsets[0] < 0 ? '-' : '+') + clock;
}

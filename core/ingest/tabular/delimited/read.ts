import { StringDecoder } from 'node:string_decoder';
import type { ImportOptions } from '../../../contract/import-options.ts';
import { untilDamage } from '../../containers/damage.ts';
import type { Damage } from '../../containers/damage.ts';
import { decode } from '../../decode.ts';
import type { Entry } from '../../entry.ts';
import { peek } from '../../peek.ts';
import type { Sink } from '../../sink.ts';
import { Grid } from '../grid.ts';
import { Lines, NOT_YET } from './lines.ts';
import { isNetworkxList, plainEdge } from './networkx.ts';
import { Records } from './records.ts';
import { NO_SEPARATOR, survey } from './survey.ts';

const SURVEYED_BYTES = 512 * 1024;

export async function readDelimited(
  entry: Entry,
  options: ImportOptions,
  sink: Sink,
): Promise<void> {
  const damages: Damage[] = [];
  const bytes = untilDamage(entry.chunks, (damage) => damages.push(damage));
  const { encoding, chunks: decoded } = await decode(
    bytes,
    options.encoding,
    sink.doubt.bind(sink),
  );
  const { head, chunks } = await peek(decoded, SURVEYED_BYTES);
  const text = head.toString();
  const rewrite = isNetworkxList(text) ? plainEdge : undefined;
  const start = rewrite ? text.split('\n').map(rewrite).join('\n') : text;
  const found = survey(start, head.length < SURVEYED_BYTES, options);
  if (!found && damages.length > 0) throw damages[0];
  if (!found) return;

  const { dialect, shape } = found;
  const separator = dialect.separator === NO_SEPARATOR ? null : dialect.separator;
  const format = { '\t': 'tsv', ' ': 'text', [NO_SEPARATOR]: 'text' }[dialect.separator] ?? 'csv';
  const origin = { format, encoding, separator, header: shape.header !== null, mayBeEscaped: true };
  const grid = new Grid(shape.header ?? shape.kinds.length, origin, options, sink);
  const lines = new Lines(dialect.end, rewrite);
  const records = new Records(lines, dialect, shape, found.hasStrayQuotes);
  for (const ahead of shape.titles) sink.doubt('rows-passed-over', ahead + 1);

  function readRecords(): void {
    try {
      while (lines.number <= shape.skipped && lines.at(0) !== undefined) lines.advance(1);
      for (let record = records.next(); record; record = records.next()) {
        const { count, reason, isRepaired } = record;
        const [line, size] = [lines.number, lines.sizeOf(count)];
        const cells = shape.isSpaced
          ? record.cells?.map((cell) => cell.replace(/^ /, ''))
          : record.cells;
        lines.advance(count);
        if (reason) sink.reject(line, reason);
        if (isRepaired) sink.doubt('rows-repaired', line);
        if (cells) grid.take({ cells, line, size });
      }
    } catch (error) {
      if (error !== NOT_YET) throw error;
    }
  }

  const decoder = new StringDecoder();
  let waiting = 0;
  for await (const chunk of chunks) {
    lines.add(decoder.write(chunk));
    // A long record is tried again only when twice as much has come, or it would take quadratic time.
    if (lines.sizeOf(Infinity) <= 2 * waiting) continue;
    readRecords();
    waiting = lines.sizeOf(Infinity);
  }
  lines.close(damages.length === 0);
  readRecords();
  grid.finish();
  for (const { message } of damages) sink.reject(lines.number, message);
}

import { resolve } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { ImportOptions, Layout } from '../contract/import-options.ts';
import type { SourceReport } from '../contract/imports.ts';
import type { Archive } from './formats/format.ts';
import {
  hasSourceOfSize,
  moveSource,
  sourcesWithContent,
  writeBookmark,
  writeSource,
} from '../store/sources.ts';
import { allOrNothing } from '../store/write-change.ts';
import { firstBookmark } from './bookmark.ts';
import type { Member } from './containers/unpack.ts';
import { measured, observed, withFile } from './file-bytes.ts';
import { ImportWarnings } from './import-warnings.ts';
import { readMember } from './read-member.ts';
import { Sheets } from './sheets.ts';
import { chooseTable } from './table-choice.ts';
import type { Shape } from './table-choice.ts';

type Known = ReturnType<typeof sourcesWithContent>;

export interface SourceImport {
  db: Database;
  options: ImportOptions;
  archive: Archive | null;
  /** Called often, and may throw to cancel. */
  keepAlive: () => void;
}

export interface Imported {
  /** One for each sheet of a workbook. */
  sources: SourceReport[];
  warnings: ImportWarnings;
  /** For each table that was made, what to call it should other shards join it. */
  sharedNames: [table: string, name: string][];
}

/** Undoes the reading of a member whose checksum, known only at its end, has been seen before. */
class SeenBefore extends Error {
  known: Known = [];
}

/** Imports one member. If it throws, it has written nothing. */
export async function importSource(member: Member, job: SourceImport): Promise<Imported> {
  // Reading a file again would change no post, and would make every one of them a shared one.
  const known = await knownFromDisk(member, job);
  if (known.length > 0) return alreadyImported(job.db, member, known);
  try {
    return await allOrNothing(job.db, () => readSource(member, job));
  } catch (error) {
    if (error instanceof SeenBefore) return alreadyImported(job.db, member, error.known);
    throw error;
  }
}

/** A file is read again only if there is something new to do with it. */
function asksNothingNew({ options, archive }: SourceImport): boolean {
  return !archive?.owner && JSON.stringify(options) === '{}';
}

async function knownFromDisk({ file }: Member, job: SourceImport): Promise<Known> {
  if (file?.bytes == null || !asksNothingNew(job) || !hasSourceOfSize(job.db, file.bytes))
    return [];
  const measures = await withFile(file.path, (open) =>
    measured(observed(open.chunks(), job.keepAlive)).measure(),
  );
  return sourcesWithContent(job.db, measures, null);
}

async function readSource(member: Member, job: SourceImport): Promise<Imported> {
  const { db, options, archive } = job;
  const choose = (shape: Shape) => chooseTable(db, member, shape, options.name);
  const sheets = new Sheets(db, member, choose, (sink) => {
    if (sink.taken % 1024 === 1023) job.keepAlive();
  });
  const isJson = await readMember(member, { options, archive, sinkFor: sheets.sinkFor });
  const filled = sheets.finish().map((one) => ({ ...one, reading: readingOf(one.layout, job) }));
  const measures = await member.measure();
  const readings = asksNothingNew(job) ? null : filled.map(({ reading }) => reading);
  const known = sourcesWithContent(db, measures, readings);
  if (known.length > 0) throw Object.assign(new SeenBefore(), { known });

  const imported: Imported = { sources: [], warnings: new ImportWarnings(), sharedNames: [] };
  for (const { id, sheet, label, sink, layout, choice, reading } of filled) {
    const report: SourceReport = {
      file: label,
      table: sink.table,
      format: layout.format,
      encoding: layout.encoding ?? 'utf-8',
      compression: member.layers.join('+') || null,
      ...measures,
      ...sink.finish(),
      rejections: sink.rejections,
    };
    writeSource(db, report, { id, kind: layout.as, group: choice?.group ?? null, sheet, reading });
    const bookmark = isJson && (await firstBookmark(member, measures.bytes, sink, layout, options));
    if (bookmark && member.file) writeBookmark(db, id, resolve(member.file.path), bookmark);

    imported.sources.push(report);
    imported.warnings.include(sink.warnings);
    if (choice?.sharedName) imported.sharedNames.push([choice.table, choice.sharedName]);
    if (choice && options.name && choice.table.toLowerCase() !== options.name.toLowerCase()) {
      imported.warnings.note('table-renamed', `${label}, now ${choice.table}`);
    }
  }
  return imported;
}

function readingOf(layout: Layout, { options, archive }: SourceImport): string {
  const { as, encoding, separator, header, dateOrder, timeZone } = layout;
  const asked = as === 'posts' ? [options.fields ?? [], archive?.owner?.id] : options.name;
  const map = Object.entries({ ...layout.map, ...options.map }).sort();
  return JSON.stringify([as, encoding, separator, header, dateOrder, timeZone, map, asked]);
}

function alreadyImported(db: Database, member: Member, known: Known): Imported {
  const warnings = new ImportWarnings();
  warnings.note('already-imported', member.label);
  const sources = known.map(({ id, sheet, report }) => {
    if (member.file?.bytes) moveSource(db, id, resolve(member.file.path));
    const file = sheet === null ? member.label : `${member.label}/${sheet}`;
    return { ...report, file, added: 0, duplicates: report.added + report.duplicates };
  });
  return { sources, warnings, sharedNames: [] };
}

import { basename } from 'node:path';
import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import type { ImportOptions } from '../contract/import-options.ts';
import type { SourceReport } from '../contract/imports.ts';
import type { ReportProgress } from '../contract/progress.ts';
import { foldName } from '../store/source-columns.ts';
import { freeTableName } from '../store/table-names.ts';
import { renameTable } from '../store/tables.ts';
import { importSource } from './import-source.ts';
import { ImportWarnings } from './import-warnings.ts';
import type { InputFile } from './list-files.ts';
import { visitMembers } from './members.ts';
import { Refusals } from './refusals.ts';

/** A file or folder that the user named. */
export interface Input {
  path: string;
  files: InputFile[];
  options: ImportOptions;
}

/** Reads all the inputs of one import, inside `writeChange`. */
export class ImportRun {
  readonly sources: SourceReport[] = [];
  readonly warnings = new ImportWarnings();
  readonly #db: Database;
  readonly #progress: ReportProgress;
  readonly #sharedNames = new Map<string, string>();
  #bytes = { all: 0, done: 0 };

  constructor(db: Database, progress: ReportProgress) {
    this.#db = db;
    this.#progress = progress;
  }

  async read(inputs: Input[]): Promise<void> {
    const files = inputs.flatMap((input) => input.files);
    this.#bytes.all = files.reduce((sum, file) => sum + (file.bytes ?? NaN), 0);
    const excused: RoostError[] = [];
    for (const input of inputs) {
      const before = this.sources.length;
      const refusals = new Refusals(input.path, this.warnings);
      for (const file of input.files) await this.#readFile(file, input.options, refusals);
      if (this.sources.length > before) continue;
      if (refusals.wasMeant(input.files)) throw refusals.error();
      excused.push(refusals.error());
    }
    if (this.sources.length === 0) {
      throw excused.at(0) ?? new RoostError('usage', 'No files were given.', 'Name a file.');
    }
    this.#nameSharedTables();
  }

  async #readFile(file: InputFile, options: ImportOptions, refusals: Refusals): Promise<void> {
    const label = `Reading ${basename(file.path)}`;
    // A file that is still being collected grows past the size it was listed with.
    const end = this.#bytes.done + (file.bytes ?? 0);
    const onRead = (bytes: number) => {
      const { all, done } = this.#bytes;
      this.#bytes.done = Math.min(done + bytes, end);
      this.#progress(label, all > 0 ? this.#bytes.done / all : null);
    };
    const job = { db: this.#db, options, keepAlive: () => onRead(0) };
    await visitMembers(file, {
      onRead,
      damaged: (place, how) => refusals.damaged(place, how),
      passOver: (place, what, isUsed) => refusals.passOver(place, what, isUsed),
      visit: (member, archive) =>
        refusals.attempt(member, async () => {
          const { sources, warnings, sharedNames } = await importSource(member, {
            ...job,
            archive,
          });
          this.sources.push(...sources);
          this.warnings.include(warnings);
          for (const [table, name] of sharedNames) this.#sharedNames.set(table, name);
        }),
    });
    this.#bytes.done = end;
  }

  /** A table that several shards went into is named after their folder, and not the first of them. */
  #nameSharedTables(): void {
    const byTable = new Map<string | null, SourceReport[]>();
    for (const source of this.sources) {
      const shards = byTable.get(source.table) ?? [];
      byTable.set(source.table, shards);
      shards.push(source);
    }
    for (const [table, wanted] of this.#sharedNames) {
      const shards = byTable.get(table) ?? [];
      if (shards.length < 2 || foldName(table) === foldName(wanted)) continue;
      const name = freeTableName(this.#db, wanted);
      renameTable(this.#db, table, name);
      for (const shard of shards) shard.table = name;
    }
  }
}

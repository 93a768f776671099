import type { Database } from 'better-sqlite3';
import type { Layout } from '../contract/import-options.ts';
import type { ImportCounts, Rejection } from '../contract/imports.ts';
import type { Cell } from '../contract/table.ts';
import { RepeatCounter } from '../store/repeat-counter.ts';
import type { Observation } from '../store/sighting.ts';
import { SourceWriter } from '../store/source-writer.ts';
import { TableWriter } from '../store/table-writer.ts';
import { doubtAbout, isAnotherPost } from './doubtful-ids.ts';
import { generateId, isGeneratedId } from './fields/ids.ts';
import type { Doubt } from './formats/format.ts';
import { ImportWarnings } from './import-warnings.ts';
import { MAX_LISTED_REJECTIONS } from './limits.ts';
import type { Sink } from './sink.ts';

/** Rows are written after this much of the file or this many posts, which bounds their memory. */
const BATCH = { characters: 2_000_000, posts: 5000 };

export interface Destination {
  db: Database;
  source: number;
  /** What warnings call the source. */
  label: string;
  /** Names the table for a source that is not posts. */
  tableFor(layout: Layout, columns: string[]): string;
  /** Called after each record, and may throw to end the reading. */
  onRecord(sink: SourceSink): void;
  /** For a source that is being added to. `isRestart` means that its file began afresh. */
  before?: { hasLikedOriginal: boolean; isRestart: boolean };
}

/** Takes one source's records into the store, and keeps the tally. */
export class SourceSink implements Sink {
  /** `null` until the reader begins. */
  layout: Layout | null = null;
  /** Posts or rows. */
  taken = 0;
  skipped = 0;
  rejected = 0;
  lastRejectedLine = 0;
  readonly rejections: Rejection[] = [];
  readonly warnings = new ImportWarnings();

  readonly #destination: Destination;
  readonly #repeats: RepeatCounter;
  #posts: SourceWriter | undefined;
  #rows: TableWriter | undefined;
  #unwritten = { characters: 0, posts: 0 };
  #counts: ImportCounts | undefined;

  constructor(destination: Destination) {
    const { db, source, before } = destination;
    this.#destination = destination;
    this.#repeats = new RepeatCounter(db, before && !before.isRestart ? source : null);
  }

  get table(): string | null {
    return this.#rows?.table ?? null;
  }

  get hasLikedOriginal(): boolean {
    return (this.#posts ?? this.#destination.before)?.hasLikedOriginal ?? false;
  }

  begin(layout: Layout, columns: string[]): void {
    const { db, source, before } = this.#destination;
    this.layout = layout;
    if (layout.as === 'posts') {
      this.#posts = new SourceWriter(db, source, before);
    } else {
      this.#rows = new TableWriter(db, source, this.#destination.tableFor(layout, columns));
      for (const column of columns) this.addColumn(column);
    }
  }

  addColumn(name: string): void {
    this.#rows?.addColumn(name);
  }

  post(observation: Observation, line: number, size: number): void {
    const { post } = observation;
    if (!this.#posts) throw new Error(`A post came at line ${line}, where none was announced.`);
    const doubt = doubtAbout(post.id, this.layout?.guessedIds ?? false);
    const known = doubt && this.#posts.find(post.id);
    if (known && isAnotherPost(known, post)) {
      post.id = generateId(post);
      this.doubt(doubt, line);
    }
    if (isGeneratedId(post.id)) {
      // With no id, nothing shows that two records alike are one post, so they are kept apart.
      const repeat = this.#repeats.next(post.id);
      if (repeat > 1) post.id += `-${repeat}`;
    }
    this.#posts.add(observation);
    this.#unwritten.characters += size;
    if (++this.#unwritten.posts >= BATCH.posts || this.#unwritten.characters >= BATCH.characters) {
      this.#posts.flush();
      this.#unwritten = { characters: 0, posts: 0 };
    }
    this.taken++;
    this.#destination.onRecord(this);
  }

  row(cells: Cell[], line: number): void {
    if (!this.#rows) throw new Error(`A row came at line ${line}, where none was announced.`);
    this.#rows.add(cells);
    this.taken++;
    this.#destination.onRecord(this);
  }

  skip(): void {
    this.skipped++;
    this.#destination.onRecord(this);
  }

  reject(line: number, reason: string): void {
    this.rejected++;
    this.lastRejectedLine = Math.max(this.lastRejectedLine, line);
    if (this.rejections.length < MAX_LISTED_REJECTIONS) this.rejections.push({ line, reason });
    this.#destination.onRecord(this);
  }

  doubt(doubt: Doubt, line: number, detail?: string): void {
    const where = `${this.#destination.label}, line ${line}`;
    this.warnings.note(doubt, detail ? `${where}: ${detail}` : where);
  }

  /** Writes what is still held. Calling it again gives the same counts. */
  finish(): ImportCounts {
    return (this.#counts ??= this.#close());
  }

  #close(): ImportCounts {
    const { taken, skipped, rejected } = this;
    if (taken > 0) this.#rows?.finish();
    const added = this.#posts?.finish() ?? taken;
    const first = this.rejections.sort((a, b) => a.line - b.line).at(0);
    if (first) {
      const where = `${this.#destination.label}, line ${first.line}`;
      this.warnings.note('records-rejected', where, rejected);
    }
    return {
      records: taken + skipped + rejected,
      added,
      duplicates: taken - added,
      skipped,
      rejected,
    };
  }
}

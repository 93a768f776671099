import type { Database } from 'better-sqlite3';
import type { ImportCounts, Rejection } from '../contract/imports.ts';
import { RepeatCounter } from '../store/repeat-counter.ts';
import type { Observation } from '../store/sighting.ts';
import { SourceWriter } from '../store/source-writer.ts';
import { isGeneratedId } from './fields/ids.ts';
import type { Doubt } from './formats/format.ts';
import { MAX_LISTED_REJECTIONS } from './limits.ts';
import { RecordReader } from './json/record-reader.ts';
import type { TextRecord } from './json/split-lines.ts';

/** Rows are written after this much of the file, which bounds the memory they take. */
const BATCH_CHARACTERS = 2_000_000;

/** Takes one source's records into the store, and keeps the tally. */
export class RecordImporter {
  /** That of the first post, or `null` while there is none. */
  format: string | null = null;
  skipped = 0;
  rejected = 0;
  readonly rejections: Rejection[] = [];

  readonly #reader = new RecordReader();
  readonly #writer: SourceWriter;
  readonly #repeats: RepeatCounter;
  readonly #doubt: (doubt: Doubt, line: number) => void;
  #posts = 0;
  #unwritten = 0;

  constructor(db: Database, source: number, doubt: (doubt: Doubt, line: number) => void) {
    this.#writer = new SourceWriter(db, source);
    this.#repeats = new RepeatCounter(db);
    this.#doubt = doubt;
  }

  take(record: TextRecord | Rejection): void {
    if ('reason' in record) {
      this.#reject(record);
      return;
    }
    const doubts = new Set<Doubt>(record.garbled ? ['text-garbled'] : []);
    const reading = this.#reader.read(record.text, (doubt) => doubts.add(doubt));
    if (reading.kind === 'rejected') {
      this.#reject({ line: record.line, reason: reading.reason });
    } else if (reading.kind === 'notice') {
      this.skipped++;
    } else {
      this.format ??= reading.format;
      if (isGeneratedId(reading.observation.post.id)) doubts.add('ids-rounded');
      for (const doubt of doubts) this.#doubt(doubt, record.line);
      this.#add(reading.observation, record.text.length);
    }
  }

  finish(): ImportCounts {
    const { skipped, rejected } = this;
    const added = this.#writer.finish();
    this.#repeats.close();
    const records = this.#posts + skipped + rejected;
    return { records, added, duplicates: this.#posts - added, skipped, rejected };
  }

  #add(observation: Observation, characters: number): void {
    const { post } = observation;
    if (isGeneratedId(post.id)) {
      // With no id, nothing shows that two records alike are one post, so they are kept apart.
      const repeat = this.#repeats.next(post.id);
      if (repeat > 1) post.id += `-${repeat}`;
    }
    this.#writer.add(observation);
    this.#posts++;
    this.#unwritten += characters;
    if (this.#unwritten < BATCH_CHARACTERS) return;
    this.#writer.flush();
    this.#unwritten = 0;
  }

  #reject(rejection: Rejection): void {
    this.rejected++;
    if (this.rejections.length < MAX_LISTED_REJECTIONS) this.rejections.push(rejection);
  }
}

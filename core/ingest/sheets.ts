import type { Database } from 'better-sqlite3';
import type { Layout } from '../contract/import-options.ts';
import { forgetColumns } from '../store/source-columns.ts';
import { nextSourceId } from '../store/sources.ts';
import type { Member } from './containers/unpack.ts';
import { MAX_UNRECOGNISED_AT_START } from './limits.ts';
import { describeUnread, NoPosts } from './no-posts.ts';
import { pathOf } from './read-member.ts';
import { SourceSink } from './source-sink.ts';
import type { Shape, TableChoice } from './table-choice.ts';

export interface Sheet {
  /** That of the source which it becomes. */
  id: number;
  /** `null` unless the member is a workbook of several. */
  sheet: string | null;
  label: string;
  sink: SourceSink;
  choice: TableChoice | null;
}

/** The sinks of one member: one for each sheet of a workbook, and else just one. */
export class Sheets {
  readonly sinkFor: (sheet: string | null) => SourceSink;
  readonly #db: Database;
  readonly #member: Member;
  readonly #all: Sheet[] = [];

  constructor(
    db: Database,
    member: Member,
    choose: (shape: Shape) => TableChoice,
    onRecord: (sink: SourceSink) => void,
  ) {
    this.#db = db;
    this.#member = member;
    const firstId = nextSourceId(db);
    this.sinkFor = (sheet) => {
      this.#all.at(-1)?.sink.finish();
      const id = firstId + this.#all.length;
      const label = sheet === null ? member.label : `${member.label}/${sheet}`;
      const sink = new SourceSink({
        db,
        source: id,
        label,
        tableFor: ({ as: kind }, columns) => {
          entry.choice = choose({ kind, columns, sheet });
          return entry.choice.table;
        },
        onRecord: () => {
          const isHopeless = sink.taken === 0 && sink.rejected >= MAX_UNRECOGNISED_AT_START;
          if (isHopeless && sheet === null) throw this.#noPosts();
          onRecord(sink);
        },
      });
      const entry: Sheet = { id, sheet, label, sink, choice: null };
      this.#all.push(entry);
      return sink;
    };
  }

  get isEmpty(): boolean {
    return this.#all.every(({ sink }) => sink.taken === 0);
  }

  /** Those that gave a post or a row. Throws `NoPosts` if none did. */
  finish(): (Sheet & { layout: Layout })[] {
    const filled = this.#all.flatMap((entry) => {
      const { layout, taken } = entry.sink;
      entry.sink.finish();
      if (layout && taken > 0) return { ...entry, layout };
      forgetColumns(this.#db, [entry.id]);
      return [];
    });
    if (filled.length === 0) throw this.#noPosts();
    return filled;
  }

  #noPosts(): NoPosts {
    const sink = this.#all.at(0)?.sink;
    const first = sink?.rejections.at(0);
    const what = describeUnread(this.#member.head, sink?.skipped ?? 0, first);
    return new NoPosts(pathOf(this.#member), what, first !== undefined);
  }
}

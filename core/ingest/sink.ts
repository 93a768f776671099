import type { Layout } from '../contract/import-options.ts';
import type { Cell } from '../contract/table.ts';
import type { Observation } from '../store/sighting.ts';
import type { Doubt } from './formats/format.ts';

/**
 * Where a reader puts what it finds: the store, or a preview. Each record is given to exactly one of
 * `post`, `row`, `skip` and `reject`. Any call may throw to end the reading, so readers let errors
 * through. Lines count from 1, in the unpacked file.
 */
export interface Sink {
  /** Comes once, before the first post or row. `columns` are those of the rows to come, if any. */
  begin(layout: Layout, columns: string[]): void;
  /** `size` is roughly the record's length in the file, and paces the writing. */
  post(observation: Observation, line: number, size: number): void;
  /** Numbers as numbers, unknown as `null`, ids as text. More cells than columns never come. */
  row(cells: Cell[], line: number): void;
  /** Adds a column to the table, for JSON in which a key first appears late. */
  addColumn(name: string): void;
  skip(): void;
  reject(line: number, reason: string): void;
  /** `detail` goes into the warning beside the line, such as the name of an encoding. */
  doubt(doubt: Doubt, line: number, detail?: string): void;
}

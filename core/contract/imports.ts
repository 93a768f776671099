import type { Warning } from './result.ts';

/** How many columns a file may have. SQLite allows 2,000, and `posts` needs some of its own. */
export const MAX_COLUMNS = 1_500;

/** `records = added + duplicates + skipped + rejected`. */
export interface ImportCounts {
  /** Top-level posts or rows. */
  records: number;
  added: number;
  /** Records whose post had been collected before, and which were merged into it. */
  duplicates: number;
  /** Known non-posts, such as delete and limit notices. */
  skipped: number;
  rejected: number;
}

export interface Rejection {
  /** Counted from 1, in the unpacked file. */
  line: number;
  reason: string;
}

export interface SourceReport extends ImportCounts {
  /** The file's name, without its folder. For part of an archive, `ARCHIVE/MEMBER`. */
  file: string;
  /** The table that its rows went into, or `null` for posts. */
  table: string | null;
  format: string;
  encoding: string;
  compression: string | null;
  bytes: number;
  sha256: string;
  /** The first rejected records; `rejected` counts them all. */
  rejections: Rejection[];
}

/** Whether the workspace holds what an analysis needs. */
export interface Support {
  analysis: string;
  label: string;
  possible: boolean;
  /** A sentence on what there is, or on what is missing. */
  reason: string;
}

export interface ImportReport extends ImportCounts {
  supports: Support[];
  sources: SourceReport[];
  warnings: Warning[];
}

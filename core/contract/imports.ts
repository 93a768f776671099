import type { Warning } from './result.ts';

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
  /** The file's name, without its folder. */
  file: string;
  format: string;
  encoding: string;
  compression: string | null;
  bytes: number;
  sha256: string;
  /** The first rejected records; `rejected` counts them all. */
  rejections: Rejection[];
}

export interface ImportReport extends ImportCounts {
  sources: SourceReport[];
  warnings: Warning[];
}

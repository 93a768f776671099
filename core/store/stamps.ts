import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';

export interface KeptChecksum {
  table: string;
  name: string;
  /** Of its values, or `null` if it was kept by a version that took none. */
  checksum: string | null;
}

export function keptChecksums(db: Database): KeptChecksum[] {
  return db
    .prepare<[], KeptChecksum>(
      `SELECT "table", name, checksum FROM roost_kept
       LEFT JOIN roost_kept_checksums ON kept = id ORDER BY id`,
    )
    .all();
}

/** Changes whenever the posts do, since they are made from the sources alone. */
export function postsStamp(db: Database): string {
  const sources = db.prepare(`SELECT * FROM roost_sources WHERE kind = 'posts' ORDER BY id`);
  return hashOf(sources.raw().all());
}

export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);
}

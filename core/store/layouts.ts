import type { Database } from 'better-sqlite3';

export interface LayoutKey {
  name: string;
  /** Of the graph that was laid out. A layout of any other is not given back. */
  fingerprint: string;
}

const BYTES = Float32Array.BYTES_PER_ELEMENT;

export function readLayout(db: Database, { name, fingerprint }: LayoutKey): Float32Array | null {
  const stored = db
    .prepare<[string, string], Buffer>(
      'SELECT positions FROM roost_layouts WHERE name = ? AND fingerprint = ?',
    )
    .pluck()
    .get(name, fingerprint);
  if (!stored) return null;
  const positions = new Float32Array(Math.floor(stored.length / BYTES));
  return positions.map((_, at) => stored.readFloatLE(BYTES * at));
}

export function writeLayout(db: Database, key: LayoutKey, positions: Float32Array): void {
  const stored = Buffer.alloc(positions.byteLength);
  positions.forEach((value, at) => stored.writeFloatLE(value, BYTES * at));
  db.prepare('REPLACE INTO roost_layouts VALUES (?, ?, ?)').run(key.name, key.fingerprint, stored);
}

import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { Chip } from '../contract/chips.ts';
import type { Cell } from '../contract/table.ts';
import { postsRelation, tableRelation } from '../store/queries/relation.ts';
import type { Relation } from '../store/queries/relation.ts';
import { openResultFile } from '../store/result-file.ts';
import { openWorkspace } from '../store/workspace.ts';

/** A `TableRef` with the file that holds its rows, so that any process can read it. */
export type TableSource =
  | { kind: 'posts'; file: string; authorId?: string; tag?: string; chips?: Chip[] }
  | { kind: 'imported' | 'result'; file: string; table: string; only?: Record<string, Cell> };

/** Where the rows of a query's answer wait, as the one table of a result file. */
export function answerSource(scratch: string, id: string) {
  return { kind: 'result', file: join(scratch, `answer-${id}.sqlite`), table: 'rows' } as const;
}

export async function readTable<T>(
  source: TableSource,
  read: (db: Database, relation: Relation) => T | Promise<T>,
): Promise<T> {
  const isPosts = source.kind === 'posts';
  const db =
    source.kind === 'result' ? openResultFile(source.file) : openWorkspace(source.file, 'read');
  try {
    return await read(
      db,
      isPosts ? postsRelation(db, source) : tableRelation(db, source.table, source.only),
    );
  } finally {
    db.close();
  }
}

import type { Database } from 'better-sqlite3';
import { selectPosts } from '../selection.ts';
import type { Selection } from '../selection.ts';

export function selectedKeys(selection: Selection): Uint32Array {
  return Uint32Array.from(
    selectPosts<[number]>(selection, 'roost_key', '1').iterate(),
    ([key]) => key,
  );
}

export function membersOf(db: Database, list: string): string[] {
  return inOneCell<string>(db, 'member', 'roost_members WHERE list = ?', list);
}

export function keysOfMembers(db: Database, list: string): number[] {
  const from = 'roost_members CROSS JOIN roost_posts ON id = member WHERE list = ?';
  return inOneCell<number>(db, 'roost_key', from, list);
}

/** One long JSON array reaches JavaScript several times sooner than as many rows do. */
export function inOneCell<Value>(db: Database, cell: string, from: string, bound: string): Value[] {
  const statement = db.prepare<[string], string>(`SELECT json_group_array(${cell}) FROM ${from}`);
  return JSON.parse(statement.pluck().get(bound) ?? '[]') as Value[];
}

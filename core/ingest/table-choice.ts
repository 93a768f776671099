import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { ImportKind } from '../contract/import-options.ts';
import { foldName } from '../store/source-columns.ts';
import { freeTableName, tableNameFrom } from '../store/table-names.ts';
import { tableOfGroup } from '../store/tables.ts';
import type { Member } from './containers/unpack.ts';
import { isNamed } from './read-member.ts';

/** Folders such as `day=3` and `2020/10` divide one collection, and do not name it. */
const PARTITIONS = /(\/([^/]*=[^/]*|[\d_-]+))+$/;

export interface TableChoice {
  table: string;
  /** Shared by the sources that belong in one table. */
  group: string | null;
  /** What the table should be called instead, should it come to hold several files. */
  sharedName: string | null;
}

export interface Shape {
  kind: ImportKind;
  columns: string[];
  sheet: string | null;
}

/** Files with the same columns go into one table if they share a folder, or were given one name. */
export function chooseTable(
  db: Database,
  member: Member,
  { kind, columns, sheet }: Shape,
  given: string | undefined,
): TableChoice {
  const folder = posix.dirname(member.location).replace(PARTITIONS, '');
  const home = given ? [foldName(given)] : isNamed(member) ? null : [folder, sheet];
  const shape = JSON.stringify([home, kind, columns.map(foldName).sort()]);
  const group = home && createHash('sha256').update(shape).digest('hex');
  const joined = group === null ? undefined : tableOfGroup(db, group);
  if (joined !== undefined) return { table: joined, group, sharedName: null };
  return {
    table: freeTableName(db, given ?? tableNameFrom(db, member.name, sheet)),
    group,
    sharedName: group && !given ? tableNameFrom(db, posix.basename(folder), sheet) : null,
  };
}

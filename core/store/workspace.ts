import { closeSync, openSync, readSync, rmSync, statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import { errorCodeOf, explainFileError } from '../files/file-error.ts';
import { connect, isConnected, isWritable } from './connection.ts';
import { addFunctions } from './functions.ts';
import { migrate, migrateInMemory, MIGRATIONS, versionOf } from './migrations/index.ts';

// The header is laid out in https://www.sqlite.org/fileformat.html#the_database_header
const SQLITE_SIGNATURE = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const APPLICATION_ID_OFFSET = 68;

/** "Rost" in ASCII. */
const APPLICATION_ID = 0x526f7374;

type Access = 'read' | 'write';

/** Whether the file is an SQLite database. `openWorkspace` tells if it is one of Roost's. */
export function isWorkspaceFile(path: string): boolean {
  try {
    // Reading the start of a pipe would take it away from the import.
    return statSync(path).isFile() && (isConnected(path) || isSqlite(readHeader(path)));
  } catch {
    return false;
  }
}

/** Opens an existing workspace, and brings an older one up to date. */
export function openWorkspace(path: string, access: Access): Database {
  let db: Database | undefined;
  try {
    if (!isConnected(path)) checkHeader(path);
    db = connect(path, access);
    const version = versionOf(db);
    if (version > MIGRATIONS.length) throw tooNew(path);
    if (version < 1) throw damaged(path);
    if (version < MIGRATIONS.length) upgrade(db, path);
    addFunctions(db);
    checkSchema(db, path);
    if (access === 'write') db.pragma('journal_mode = WAL');
    return db;
  } catch (error) {
    db?.close();
    throw explainWorkspaceError(error, access, path);
  }
}

/**
 * Makes an empty workspace. With the path '' it is temporary, and vanishes when closed. An error
 * calls it by `name`.
 */
export function createWorkspace(path: string, name = path): Database {
  let db: Database | undefined;
  try {
    if (path !== '') claim(path);
    db = path === '' ? new Sqlite('') : connect(path, 'write');
    db.pragma('page_size = 8192');
    db.pragma(`application_id = ${APPLICATION_ID}`);
    migrate(db);
    addFunctions(db);
    db.pragma('journal_mode = WAL');
    return db;
  } catch (error) {
    db?.close();
    throw explainWorkspaceError(error, 'write', name);
  }
}

export function readWorkspace<T>(path: string, read: (db: Database) => T): T {
  const db = openWorkspace(path, 'read');
  try {
    return read(db);
  } finally {
    db.close();
  }
}

/** Lends `use` an existing workspace to write to. */
export async function changeWorkspace<T>(path: string, use: (db: Database) => T | Promise<T>) {
  const db = openWorkspace(path, 'write');
  try {
    return await use(db);
  } catch (error) {
    throw explainWorkspaceError(error, 'write', path);
  } finally {
    db.close();
  }
}

/** SQLite would replay the log of a deleted workspace into a new one of the same name. */
export function removeOrphanedLog(path: string): void {
  for (const suffix of ['-wal', '-shm', '-journal']) rmSync(path + suffix, { force: true });
}

export function explainWorkspaceError(error: unknown, action: Access, path: string): unknown {
  const code = errorCodeOf(error);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(path);
  if (!code.startsWith('SQLITE_IOERR')) return explainFileError(error, action, path);
  return new RoostError(
    'input',
    `Cannot ${action} ${path}: the disk refused.`,
    'Check that it is connected and has room, and try again.',
  );
}

function claim(path: string): void {
  closeSync(openSync(path, 'wx'));
  removeOrphanedLog(path);
}

function upgrade(db: Database, path: string): void {
  if (db.readonly && !isWritable(path) && migrateInMemory(db)) return;
  const writer = connect(path, 'write');
  try {
    migrate(writer);
  } finally {
    writer.close();
  }
}

function readHeader(path: string): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, header);
    return header;
  } finally {
    closeSync(descriptor);
  }
}

function isSqlite(header: Buffer): boolean {
  return header.toString('latin1').startsWith(SQLITE_SIGNATURE);
}

/** Done without SQLite, which may write to a file merely to read it. */
function checkHeader(path: string): void {
  const header = readHeader(path);
  if (isSqlite(header) && header.readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID) return;
  const what = isSqlite(header) ? "another program's SQLite database, not" : 'not';
  throw new RoostError(
    'input',
    `${path} is ${what} a Roost workspace.`,
    'Choose a .roost file, or a new name to start a workspace.',
  );
}

function checkSchema(db: Database, path: string): void {
  try {
    db.prepare(
      'SELECT 1 FROM post_facts, users, roost_sources, roost_totals, roost_state, roost_columns',
    );
  } catch (error) {
    throw errorCodeOf(error) === 'SQLITE_ERROR' ? damaged(path) : error;
  }
}

function tooNew(path: string): RoostError {
  return new RoostError(
    'input',
    `${path} was saved by a newer version of Roost.`,
    'Update Roost to open it.',
  );
}

function damaged(path: string): RoostError {
  return new RoostError(
    'input',
    `The workspace ${path} is damaged.`,
    'Restore it from a copy, or import its files into a new workspace.',
  );
}

import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import Database from 'better-sqlite3';

// better-sqlite3 takes file: addresses only if this is set when its first database is opened.
process.env.SQLITE_USE_URI = '1';

const connections = new Map<Connection, string>();

/**
 * Whether this process has a connection to the file. If so, nothing else here may open it: on
 * POSIX, closing any descriptor of a file drops all the process's locks on it, SQLite's included.
 */
export function isConnected(path: string): boolean {
  return connections.size > 0 && [...connections.values()].includes(identify(path));
}

export function connect(path: string, access: 'read' | 'write'): Database.Database {
  return new Connection(resolve(path), access);
}

class Connection extends Database {
  readonly #path: string;

  constructor(path: string, access: 'read' | 'write') {
    const readonly = access === 'read';
    // WAL makes even a reader create two files. Where it may not, or could not remove them again,
    // the file is read as it stands.
    const frozen = readonly && !isWritable(path) && !hasLog(path);
    super(frozen ? `${pathToFileURL(path).href}?immutable=1` : path, { readonly });
    this.#path = path;
    connections.set(this, identify(path));
  }

  override close(): this {
    super.close();
    if (connections.delete(this) && this.readonly) removeLog(this.#path);
    return this;
  }
}

/** SQLite removes the -wal and -shm files when the last connection closes, if that one may write. */
function removeLog(path: string): void {
  try {
    if (!hasLog(path) || !isWritable(path)) return;
    const db = new Database(path, { fileMustExist: true, timeout: 0 });
    try {
      db.pragma('user_version');
    } finally {
      db.close();
    }
  } catch {
    // The files are harmless, and the next connection to close tries again.
  }
}

function hasLog(path: string): boolean {
  return existsSync(`${realpathSync(path)}-wal`);
}

export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    accessSync(dirname(realpathSync(path)), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function identify(path: string): string {
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev}:${ino}`;
}

import { basename } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { ImportReport } from '../contract/imports.ts';
import type { TableRef } from '../contract/requests.ts';
import type { Workspace } from '../contract/workspace.ts';
import { grantFile } from '../files/grants.ts';
import { readContents } from '../store/contents.ts';
import { readState, writeState } from '../store/state.ts';
import { explainWorkspaceError, openWorkspace } from '../store/workspace.ts';
import type { EngineSettings } from './environment.ts';
import type { Caller, RunJob } from './job-runner.ts';
import { Pager } from './pager.ts';
import { Runs } from './runs.ts';
import type { TableSource } from './table-source.ts';

const STATE_WAIT_MS = 200;

/** One open workspace, and what has been worked out from it. */
export class Session {
  readonly path: string;
  readonly db: Database;
  readonly #settings: EngineSettings;
  readonly #runJob: RunJob;
  #derived: { runs: Runs; pager: Pager };
  #lastWrite: Promise<unknown> = Promise.resolve();

  constructor(path: string, settings: EngineSettings, runJob: RunJob) {
    this.path = path;
    this.db = openWorkspace(path, 'read');
    this.#settings = settings;
    this.#runJob = runJob;
    this.#derived = this.#nothingDerived();
  }

  get runs(): Runs {
    return this.#derived.runs;
  }

  get pager(): Pager {
    return this.#derived.pager;
  }

  describe(): Workspace {
    return {
      ...readContents(this.db),
      name: basename(this.path).replace(/(?<=.)\.roost$/i, ''),
      file: grantFile(this.#settings.secret, this.path, 'read'),
      state: readState(this.db),
    };
  }

  locate(table: TableRef): TableSource {
    return table.kind === 'posts'
      ? { ...table, file: this.path }
      : { kind: 'result', file: this.runs.fileOf(table.run), table: table.table };
  }

  import(files: string[], caller: Caller): Promise<ImportReport> {
    return this.#inTurn(async () => {
      const report = await this.#runJob('import', { workspace: this.path, files }, caller);
      this.runs.clear();
      this.#derived = this.#nothingDerived();
      return report;
    });
  }

  saveState(key: string, value: unknown): Promise<void> {
    return this.#inTurn(() => {
      const db = openWorkspace(this.path, 'write');
      try {
        // Waiting out another program's long import would freeze the window's queries.
        db.pragma(`busy_timeout = ${STATE_WAIT_MS}`);
        writeState(db, key, value);
      } catch (error) {
        throw explainWorkspaceError(error, 'write', this.path);
      } finally {
        db.close();
      }
    });
  }

  close(): void {
    this.runs.clear();
    this.db.close();
  }

  /** There is one writer at a time. */
  #inTurn<T>(write: () => T | Promise<T>): Promise<T> {
    const written = this.#lastWrite.then(write, write);
    this.#lastWrite = written;
    return written;
  }

  #nothingDerived() {
    return {
      runs: new Runs(this.path, this.#settings.scratch, this.#runJob),
      pager: new Pager(this.#runJob),
    };
  }
}

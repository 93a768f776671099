import { basename } from 'node:path';
import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import type { ImportReport } from '../contract/imports.ts';
import type { TableRef } from '../contract/requests.ts';
import type { Workspace } from '../contract/workspace.ts';
import { grantFile } from '../files/grants.ts';
import { readContents } from '../store/contents.ts';
import { readKept } from '../store/kept-names.ts';
import { readSources } from '../store/sources.ts';
import { readState } from '../store/state.ts';
import { explainWorkspaceError, openWorkspace } from '../store/workspace.ts';
import type { EngineSettings } from './environment.ts';
import { Explainer } from './explainer.ts';
import { Indexes } from './explore/indexes.ts';
import { Selector } from './explore/selector.ts';
import type { Caller, RunJob } from './job-runner.ts';
import { originOf } from './library.ts';
import { Pager } from './pager.ts';
import { Runs } from './runs.ts';
import { answerSource } from './table-source.ts';
import type { TableSource } from './table-source.ts';
import type { FilesToRead } from './tasks.ts';

const STATE_WAIT_MS = 200;

/** One open workspace, and what has been worked out from it. */
export class Session {
  readonly path: string;
  readonly db: Database;
  readonly runs: Runs;
  readonly indexes: Indexes;
  readonly selector: Selector;
  readonly explainer = new Explainer();
  readonly #settings: EngineSettings;
  readonly #runJob: RunJob;
  #pager: Pager;
  /** The size and time of each followed file when it was last read. */
  readonly #followed = new Map<number, string>();
  #lastWrite: Promise<unknown> = Promise.resolve();

  constructor(path: string, settings: EngineSettings, runJob: RunJob) {
    this.path = path;
    this.db = openWorkspace(path, 'read');
    this.#settings = settings;
    this.#runJob = runJob;
    this.runs = new Runs(path, settings.scratch, runJob, (write) => this.save(write));
    this.indexes = new Indexes(this.db, path, settings, runJob);
    this.selector = new Selector(this.db, path, this.indexes, runJob);
    this.#pager = new Pager(runJob, this.selector);
  }

  get pager(): Pager {
    return this.#pager;
  }

  describe(): Workspace {
    return {
      ...readContents(this.db),
      name: basename(this.path).replace(/(?<=.)\.roost$/i, ''),
      file: grantFile(this.#settings.secret, this.path, 'read'),
      kept: readKept(this.db),
      state: readState(this.db),
    };
  }

  locate(table: TableRef): TableSource {
    if (table.kind === 'answer') return answerSource(this.#settings.scratch, table.id);
    return table.kind === 'result'
      ? {
          kind: 'result',
          file: this.runs.held(table.run).file,
          table: table.table,
          only: table.only,
        }
      : { ...table, file: this.path };
  }

  import(input: FilesToRead, caller: Caller): Promise<ImportReport> {
    return this.change(() => this.#runJob('import', { ...input, workspace: this.path }, caller));
  }

  remove(ids: number[], caller: Caller): Promise<null> {
    this.#followed.clear();
    const input = { workspace: this.path, ids };
    return this.change(() =>
      this.#runJob('remove', input, caller).finally(() => this.runs.noteRemoval()),
    );
  }

  /** The window asks again and again, so a job is started only once the file has changed. */
  async follow(id: number, caller: Caller): Promise<ImportReport | null> {
    const path = readSources(this.db).find((source) => source.id === id)?.path;
    if (!path) {
      const hint = 'Only a JSON Lines file that is not compressed can be followed.';
      throw new RoostError('usage', 'That source cannot be followed.', hint);
    }
    const stamp = originOf([path]);
    if (stamp !== null && stamp === this.#followed.get(id)) return null;
    const input = { workspace: this.path, id, path };
    const report = await this.change(() => this.#runJob('follow', input, caller));
    if (stamp !== null) this.#followed.set(id, stamp);
    return report;
  }

  /** A job that is cancelled may have committed a moment before, so nothing is trusted after one. */
  change<T>(write: () => Promise<T>): Promise<T> {
    return this.#inTurn(() =>
      write().finally(() => {
        this.outdate();
        if (this.db.open) this.indexes.tidy();
      }),
    );
  }

  /** What was worked out before answers no new request. */
  outdate(): void {
    this.runs.outdate();
    this.selector.outdate();
    this.#pager = new Pager(this.#runJob, this.selector);
  }

  /** For a job that only adds what nothing has read yet, and so outdates no result. */
  append<T>(write: () => Promise<T>): Promise<T> {
    return this.#inTurn(write);
  }

  /** For small writes, which need no job. */
  save(write: (db: Database) => void): Promise<null> {
    return this.#inTurn(() => {
      const db = openWorkspace(this.path, 'write');
      try {
        // Waiting out another program's long import would freeze the window's queries.
        db.pragma(`busy_timeout = ${STATE_WAIT_MS}`);
        write(db);
        return null;
      } catch (error) {
        throw explainWorkspaceError(error, 'write', this.path);
      } finally {
        db.close();
      }
    });
  }

  close(): void {
    this.runs.clear();
    this.selector.close();
    this.indexes.close();
    this.db.close();
  }

  /** There is one writer at a time. */
  #inTurn<T>(write: () => T | Promise<T>): Promise<T> {
    const written = this.#lastWrite.then(write, write);
    this.#lastWrite = written;
    return written;
  }
}

import { join } from 'node:path';
import { RoostError } from '../contract/errors.ts';
import type { ImportReport } from '../contract/imports.ts';
import type { Opened } from '../contract/requests.ts';
import { removeAbandoned } from '../files/whole-file.ts';
import { isWorkspaceFile } from '../store/workspace.ts';
import type { EngineSettings } from './environment.ts';
import type { Caller, RunJob } from './job-runner.ts';
import { freeWorkspacePath, nameFromFile, originOf, readRecent, remember } from './library.ts';
import { Session } from './session.ts';

const SAMPLE = { name: 'Synthetic sample', file: 'synthetic-sample.jsonl', origin: 'sample' };

/** Opens and makes workspaces. The open one is given up only once the next has opened. */
export class Workspaces {
  readonly #settings: EngineSettings;
  readonly #runJob: RunJob;
  #session: Session | null = null;

  constructor(settings: EngineSettings, runJob: RunJob) {
    this.#settings = settings;
    this.#runJob = runJob;
  }

  get session(): Session {
    if (this.#session) return this.#session;
    throw new RoostError('usage', 'No workspace is open.', 'Open a file first.');
  }

  async open(files: string[], caller: Caller): Promise<Opened> {
    if (files.length === 1 && isWorkspaceFile(files[0])) {
      const origin = readRecent(this.#settings.home).find(({ path }) => path === files[0])?.origin;
      return this.#switchTo(files[0], origin ?? null, null);
    }
    refuseWorkspaces(files);
    const name = nameFromFile(files[0]) + (files.length > 1 ? ` and ${files.length - 1} more` : '');
    return this.#create(name, originOf(files), (workspace) =>
      this.#runJob('import', { workspace, files }, caller),
    );
  }

  openSample(caller: Caller): Promise<Opened> {
    const file = join(this.#settings.scratch, SAMPLE.file);
    return this.#create(SAMPLE.name, SAMPLE.origin, (workspace) =>
      this.#runJob('sample', { workspace, file }, caller),
    );
  }

  async add(files: string[], caller: Caller): Promise<Opened> {
    refuseWorkspaces(files);
    const { session } = this;
    return this.#announce(session, null, await session.import(files, caller));
  }

  close(): void {
    this.#session?.close();
    this.#session = null;
  }

  async #create(
    name: string,
    origin: string | null,
    fill: (workspace: string) => Promise<ImportReport>,
  ): Promise<Opened> {
    const { home } = this.#settings;
    const known = readRecent(home).find((entry) => origin !== null && entry.origin === origin);
    if (known) {
      try {
        return await this.#switchTo(known.path, origin, null);
      } catch {
        // The files are at hand, so an earlier copy that no longer opens is simply made again.
      }
    }
    const path = freeWorkspacePath(home, name);
    try {
      return await this.#switchTo(path, origin, await fill(path));
    } finally {
      removeAbandoned(home);
    }
  }

  #switchTo(path: string, origin: string | null, report: ImportReport | null): Promise<Opened> {
    const session = new Session(path, this.#settings, this.#runJob);
    const opened = this.#announce(session, origin, report);
    this.close();
    this.#session = session;
    return opened;
  }

  #announce(session: Session, origin: string | null, report: ImportReport | null): Promise<Opened> {
    const workspace = session.describe();
    const { name, posts } = workspace;
    const entry = { path: session.path, name, posts, origin, openedAt: new Date().toISOString() };
    return remember(this.#settings.home, entry).then(() => ({ workspace, report }));
  }
}

function refuseWorkspaces(files: string[]): void {
  const workspace = files.find(isWorkspaceFile);
  if (workspace === undefined) return;
  throw new RoostError(
    'input',
    `${nameFromFile(workspace)} is a database, and cannot be read along with other data.`,
    'Open a workspace by itself, and then add files to it.',
  );
}

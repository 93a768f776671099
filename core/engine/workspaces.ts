import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { cancelled, RoostError } from '../contract/errors.ts';
import type { ImportReport } from '../contract/imports.ts';
import type { Opened } from '../contract/requests.ts';
import { removeAbandoned } from '../files/whole-file.ts';
import { readSources } from '../store/sources.ts';
import { isWorkspaceFile, openWorkspace } from '../store/workspace.ts';
import type { EngineSettings } from './environment.ts';
import type { Caller, RunJob } from './job-runner.ts';
import { freeWorkspacePath, nameFromFile, originOf, readRecent, remember } from './library.ts';
import { Session } from './session.ts';
import type { FilesToRead } from './tasks.ts';

/** A workspace to make: its name, and what it is made from. */
interface Plan {
  name: string;
  origin: string | null;
}

const SAMPLE: Plan = { name: 'Synthetic sample', origin: 'sample' };
const SAMPLE_FILE = 'synthetic-sample.jsonl';

/**
 * Opens and makes workspaces. The open one is given up only once the next has opened, and the
 * newest request to open or close cancels one that is still reading files.
 */
export class Workspaces {
  readonly #settings: EngineSettings;
  readonly #runJob: RunJob;
  #session: Session | null = null;
  #opening: AbortController | null = null;

  constructor(settings: EngineSettings, runJob: RunJob) {
    this.#settings = settings;
    this.#runJob = runJob;
  }

  get session(): Session {
    if (this.#session) return this.#session;
    throw new RoostError('usage', 'No workspace is open.', 'Open a file first.');
  }

  async open({ files, options }: FilesToRead, caller: Caller): Promise<Opened> {
    if (files.length === 1 && isWorkspaceFile(files[0])) {
      const origin = readRecent(this.#settings.home).find(({ path }) => path === files[0])?.origin;
      return this.#switchTo(files[0], origin ?? null, null);
    }
    refuseWorkspaces(files);
    const name = nameFromFile(files[0]) + (files.length > 1 ? ` and ${files.length - 1} more` : '');
    const stamp = originOf(files);
    const plan = { name, origin: stamp && stamp + JSON.stringify(options ?? []) };
    return this.#create(plan, caller, (workspace, opener) =>
      this.#runJob('import', { workspace, files, options }, opener),
    );
  }

  openSample(caller: Caller): Promise<Opened> {
    const file = join(this.#settings.scratch, SAMPLE_FILE);
    return this.#create(SAMPLE, caller, (workspace, opener) =>
      this.#runJob('sample', { workspace, file }, opener),
    );
  }

  async add(input: FilesToRead, caller: Caller): Promise<Opened> {
    refuseWorkspaces(input.files);
    const { session } = this;
    return this.#changed(session, await session.import(input, caller));
  }

  async remove(ids: number[], caller: Caller): Promise<Opened> {
    const { session } = this;
    return this.#changed(session, await session.remove(ids, caller));
  }

  /** For a job that adds or drops columns. */
  async alter(job: (workspace: string) => Promise<null>): Promise<Opened> {
    const { session } = this;
    return this.#changed(session, await session.change(() => job(session.path)));
  }

  async follow(id: number, caller: Caller): Promise<Opened | null> {
    const { session } = this;
    const report = await session.follow(id, caller);
    return report && this.#changed(session, report);
  }

  close(): void {
    this.#opening?.abort();
    this.#session?.close();
    this.#session = null;
  }

  async #create(
    { name, origin }: Plan,
    { signal, report }: Caller,
    fill: (workspace: string, opener: Caller) => Promise<ImportReport>,
  ): Promise<Opened> {
    const { home } = this.#settings;
    const known = readRecent(home).find(
      (entry) => origin !== null && entry.origin === origin + sourcesOf(entry.path),
    );
    if (known) return this.#switchTo(known.path, known.origin, null);

    this.#opening?.abort();
    const opening = (this.#opening = new AbortController());
    signal.addEventListener('abort', () => {
      opening.abort();
    });
    const path = freeWorkspacePath(home, name);
    try {
      const imported = await fill(path, { signal: opening.signal, report });
      if (!opening.signal.aborted) {
        return await this.#switchTo(path, origin && origin + sourcesOf(path), imported);
      }
      // The import was complete when the cancel came, and nothing has seen its workspace yet.
      rmSync(path, { force: true });
      throw cancelled();
    } finally {
      removeAbandoned(home);
    }
  }

  #changed(session: Session, report: ImportReport | null): Promise<Opened> {
    if (session === this.#session) return this.#announce(session, null, report);
    const message = `The change was made in ${nameFromFile(session.path)}, which has since been closed.`;
    throw new RoostError('cancelled', message, 'Open it again to see it.');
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

/** Another program may have changed the files in an earlier copy, or damaged it. It is then made again. */
function sourcesOf(path: string): string {
  try {
    const db = openWorkspace(path, 'read');
    try {
      const marks = readSources(db).map(({ id, sha256, records }) => [id, sha256, records]);
      return createHash('sha256').update(JSON.stringify(marks)).digest('hex');
    } finally {
      db.close();
    }
  } catch {
    return 'unreadable';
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

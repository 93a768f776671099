import { RoostError, toErrorShape } from '../../core/contract/errors.ts';
import type { ErrorShape } from '../../core/contract/errors.ts';
import type { HostCommand, ScreenName } from '../../core/contract/host.ts';
import type { ImportReport } from '../../core/contract/imports.ts';
import type { Opened } from '../../core/contract/requests.ts';
import type { FileGrant, StoredSource, Workspace } from '../../core/contract/workspace.ts';
import { engine } from '../engine/client.svelte.ts';
import { host } from '../host/index.ts';
import { selection } from '../selection/selection.svelte.ts';
import { details } from './details.svelte.ts';
import { Following } from './following.svelte.ts';
import { importer } from './importer.svelte.ts';
import { notices } from './notices.svelte.ts';
import { keepPlace, lastPlace } from './place.ts';
import { savedState } from './saved-state.ts';

/** An engine that dies this often within the window would only die again. */
const CRASH_LOOP = { count: 4, withinMs: 20_000 };

type Files = FileGrant[] | Promise<FileGrant[]>;

/** What is open and in view, and the ways to change that. */
class App {
  workspace: Workspace | null = $state.raw(null);
  /** What the latest import did. */
  report: ImportReport | null = $state.raw(null);
  screen: ScreenName = $state('data');
  /** Changes when the posts or the engine do, which outdates every result. */
  revision = $state(0);
  ready = $state(false);
  opening = $state(false);
  paletteIsOpen = $state(false);
  /** Why there is no engine. */
  failure: ErrorShape | null = $state.raw(null);
  /** Whether a followed file has grown since the results were worked out. */
  hasNewPosts = $state(false);
  readonly following = new Following(({ workspace, report }) => {
    if (workspace.file.path !== this.workspace?.file.path) return;
    this.workspace = workspace;
    if (report?.warnings.length) this.report = report;
    this.hasNewPosts = true;
  });
  #crashes: number[] = [];

  async start(): Promise<void> {
    await this.connect();
    host.onCommand((command) => void this.perform(command));
  }

  async connect(): Promise<void> {
    try {
      engine.attach(await host.connect(), () => void this.#recover());
    } catch (error) {
      this.failure = toErrorShape(error);
      return;
    }
    const place = lastPlace();
    if (place) {
      try {
        this.#enter(await engine.request('workspace.open', { files: [place.file] }), place.screen);
      } catch (error) {
        notices.fail(error);
        this.#leave();
      }
    }
    this.failure = null;
    this.ready = true;
  }

  async perform(command: HostCommand): Promise<void> {
    if (command.name === 'open-files') await this.open(command.files);
    else if (command.name === 'show') this.show(command.screen);
    else if (command.name === 'open') await this.open(host.chooseFiles());
    else if (command.name === 'open-folder') await this.open(host.chooseFiles('folder'));
    else if (command.name === 'add-with-options') await this.add(host.chooseFiles(), true);
    else if (command.name === 'add') await this.add(host.chooseFiles());
    else if (command.name === 'palette') this.paletteIsOpen = !this.paletteIsOpen;
    else if (command.name === 'close') await this.#close();
    else await this.#load(() => engine.request('workspace.sample', {}));
  }

  open(files: Files): Promise<void> {
    return this.#loadFiles(files, false, false);
  }

  add(files: Files, withOptions = false): Promise<void> {
    return this.#loadFiles(files, this.workspace !== null, withOptions);
  }

  remove({ id }: StoredSource): Promise<void> {
    this.following.set(id, false);
    return this.#load(() => engine.request('source.remove', { ids: [id] }));
  }

  /** Takes in a change, such as a kept column, that leaves the results on screen true. */
  update({ workspace }: Opened): void {
    if (workspace.file.path === this.workspace?.file.path) this.workspace = workspace;
  }

  /** Has every screen work its result out again. */
  refresh(): void {
    this.hasNewPosts = false;
    this.revision++;
  }

  show(screen: ScreenName): void {
    if (!this.workspace) return;
    this.screen = screen;
    keepPlace({ file: this.workspace.file, screen });
  }

  async #loadFiles(chosen: Files, adding: boolean, alwaysAsk: boolean): Promise<void> {
    try {
      const files = await chosen;
      if (files.length === 0) return;
      await this.#load(async () => {
        const options = await importer.settle(files, adding, alwaysAsk);
        const request = adding ? 'workspace.import' : 'workspace.open';
        return options && engine.request(request, { files, options });
      });
    } catch (error) {
      notices.fail(error);
    }
  }

  async #load(request: () => Promise<Opened | null>): Promise<void> {
    if (this.#isBusy()) return;
    this.opening = true;
    notices.dismissFailures();
    try {
      await savedState.flush();
      const opened = await request();
      if (opened) this.#enter(opened, 'data');
    } catch (error) {
      notices.fail(error);
    }
    this.opening = false;
  }

  async #close(): Promise<void> {
    if (this.#isBusy()) return;
    await savedState.flush();
    this.#leave();
    await engine.request('workspace.close', {}).catch(() => null);
  }

  #isBusy(): boolean {
    if (this.opening) notices.warn('Roost is still reading files.', 'Wait, or cancel that first.');
    return this.opening;
  }

  #enter({ workspace, report }: Opened, screen: ScreenName): void {
    const isAnother = workspace.file.path !== this.workspace?.file.path;
    if (isAnother) this.following.stop();
    savedState.load(workspace);
    if (isAnother) selection.restore();
    details.close();
    this.workspace = workspace;
    this.report = report;
    this.refresh();
    this.show(screen);
    host.workspaceChanged(workspace.file);
  }

  #leave(): void {
    this.following.stop();
    details.close();
    savedState.close();
    this.workspace = null;
    keepPlace(null);
    host.workspaceChanged(null);
  }

  async #recover(): Promise<void> {
    const now = performance.now();
    this.#crashes = [...this.#crashes.filter((time) => now - time < CRASH_LOOP.withinMs), now];
    if (this.#crashes.length >= CRASH_LOOP.count) {
      const hint = 'Your workspace is saved. Close other programs to free memory, and try again.';
      this.failure = new RoostError('crashed', 'Roost’s engine keeps stopping.', hint);
      keepPlace(null);
      this.workspace = null;
      return;
    }
    await this.connect();
    if (this.failure) return;
    notices.warn('Roost’s engine stopped, and a new one has taken over.', 'Nothing was lost.');
  }
}

export const app = new App();

import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { ElectronApplication, Locator, Page } from '@playwright/test';
import { requestedHost } from '../../../build/test-host.ts';
import type { TestHost } from '../../../build/test-host.ts';
import { findElectron, hasDisplay } from '../../../cli/find-electron.ts';
import { killProcess } from '../../../core/hosting/kill.ts';
import { driveBrowser } from './browser-driver.ts';
import type { Driver, Theme } from './driver.ts';
import { driveElectron } from './electron-driver.ts';

export interface LaunchOptions {
  /** Given on the command line. */
  files?: string[];
  host?: TestHost;
}

/** Something to click, or to do. */
type Trigger = Locator | (() => Promise<unknown>);

export function defaultHost(): TestHost {
  return requestedHost() ?? (hasDisplay() && findElectron() !== null ? 'electron' : 'browser');
}

/** Starts the built app with a home of its own. Works outside the test runner too. */
export async function launchApp({ files = [], host = defaultHost() }: LaunchOptions = {}) {
  const app = new App(host);
  await app.start(files);
  return app;
}

/** Its actions are bound, so they can be destructured. `page` is a new one after `restart`. */
export class App {
  readonly host: TestHost;
  readonly #folder = mkdtempSync(join(tmpdir(), 'roost-app-'));
  readonly home = join(this.#folder, 'home');
  /** The app's own temporary folder. */
  readonly temporary = join(this.#folder, 'tmp');
  /** Page errors and console errors, which include breaches of the content security policy. */
  readonly problems: string[] = [];
  #driver!: Driver & { electron?: ElectronApplication };

  constructor(host: TestHost) {
    this.host = host;
    mkdirSync(this.temporary);
  }

  get page(): Page {
    return this.#driver.page;
  }

  /** Missing in the browser host. */
  get electron(): ElectronApplication | undefined {
    return this.#driver.electron;
  }

  start = async (files: string[] = []): Promise<Page> => {
    const own = { ROOST_HOME: this.home, TMPDIR: this.temporary, TEMP: this.temporary };
    const env: Record<string, string> = { ...process.env, ...own };
    delete env.ELECTRON_RUN_AS_NODE;
    const drive = this.host === 'electron' ? driveElectron : driveBrowser;
    this.#driver = await drive({ files, env, watch: (page) => this.#watch(page) });
    return this.page;
  };

  /** Quits, and leaves the home as it is. */
  stop = () => this.#driver.close();

  restart = async (files: string[] = []): Promise<Page> => {
    await this.stop();
    return this.start(files);
  };

  /** Quits, and removes the home and all saved files. */
  close = async () => {
    await this.stop();
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  };

  open = (paths: string[], trigger?: Trigger) => {
    const button = this.page.getByRole('button', { name: 'Open…' }).first();
    return this.#driver.open(absolute(paths), action(trigger ?? button));
  };

  /** Drops files on the middle of the window, as the system would. */
  drop = async (paths: string[]) => {
    const place = await this.page.evaluate(() => ({ x: innerWidth / 2, y: innerHeight / 2 }));
    const data = { items: [], files: absolute(paths), dragOperationsMask: 1 };
    const session = await this.page.context().newCDPSession(this.page);
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, data, ...place });
    }
  };

  save = (trigger: Trigger) =>
    this.#driver.save(mkdtempSync(join(this.#folder, 'saved-')), action(trigger));

  processIds = (role: 'engine' | 'job') => this.#driver.processIds(role);
  killEngine = () => this.#kill('engine');
  /** Kills every job process, the idle spare included. */
  killJob = () => this.#kill('job');

  setSize = (width: number, height: number) => this.#driver.setSize(width, height);
  setTheme = (colorScheme: Theme) => this.page.emulateMedia({ colorScheme });

  async #kill(role: 'engine' | 'job'): Promise<void> {
    const ids = await this.processIds(role);
    if (ids.length === 0) throw new Error(`No ${role} process is running.`);
    ids.forEach(killProcess);
  }

  /** Electron's page may have begun to load already, so earlier problems are collected too. */
  async #watch(page: Page): Promise<void> {
    const seen = new WeakSet<object>();
    const note = (source: object, text: string) => {
      if (!seen.has(source)) this.problems.push(text);
      seen.add(source);
    };
    const onError = (error: Error) => note(error, error.stack ?? error.message);
    const onMessage = (message: { type(): string; text(): string }) => {
      if (message.type() === 'error') note(message, message.text());
    };
    page.on('pageerror', onError).on('console', onMessage);
    (await page.pageErrors()).forEach(onError);
    (await page.consoleMessages()).forEach(onMessage);
  }
}

function absolute(paths: string[]): string[] {
  return paths.map((path) => resolve(path));
}

function action(trigger: Trigger): () => Promise<unknown> {
  return typeof trigger === 'function' ? trigger : () => trigger.click();
}

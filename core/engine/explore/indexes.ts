import { existsSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { deserialize } from 'node:v8';
import type { Database } from 'better-sqlite3';
import type { Search } from '../../contract/search.ts';
import type { PostIndex } from '../../ml/overview/post-index.ts';
import { addedColumns } from '../../store/queries/post-index.ts';
import { searchIndex } from '../../store/search-index.ts';
import type { EngineSettings } from '../environment.ts';
import type { Caller, RunJob } from '../job-runner.ts';
import { SharedWork } from '../shared-work.ts';
import { cachedNames, cacheFolder, tidyCache } from './cache.ts';
import type { CachedPart } from './cache.ts';

/** The indexes of one workspace. Each is made in a job when first wanted, and then kept on disk. */
export class Indexes {
  readonly #db: Database;
  readonly #path: string;
  readonly #settings: EngineSettings;
  readonly #runJob: RunJob;
  readonly #posts = new SharedWork<PostIndex>(1);
  readonly #kept = new SharedWork<PostIndex['columns']>(1);
  readonly #making = new Map<CachedPart, SharedWork<string>>();

  constructor(db: Database, path: string, settings: EngineSettings, runJob: RunJob) {
    this.#db = db;
    this.#path = path;
    this.#settings = settings;
    this.#runJob = runJob;
    this.tidy();
  }

  /** `stamp` changes whenever the index does. */
  async posts(caller: Caller): Promise<PostIndex & { stamp: string }> {
    const names = cachedNames(this.#db);
    const index = await this.#posts.get(names.posts, caller, (all) => this.#load('posts', all));
    const kept =
      addedColumns(this.#db).kept.length === 0
        ? []
        : await this.#kept.get(names.kept, caller, (all) => this.#load('kept', all));
    return { ...index, columns: new Map([...index.columns, ...kept]), stamp: names.kept };
  }

  search(search: Search, caller: Caller): Promise<ReturnType<typeof searchIndex>> {
    return this.#use('words', caller, (file) => searchIndex(file, search));
  }

  has(part: CachedPart): boolean {
    return existsSync(this.#fileOf(part));
  }

  tidy(): void {
    tidyCache(this.#settings.home, this.#path, this.#db);
  }

  close(): void {
    for (const work of [this.#posts, this.#kept, ...this.#making.values()]) work.clear();
  }

  #fileOf(part: CachedPart): string {
    return join(cacheFolder(this.#settings, this.#path), cachedNames(this.#db)[part]);
  }

  #load<T>(part: CachedPart, caller: Caller): Promise<T> {
    return this.#use(part, caller, async (file) => deserialize(await readFile(file)) as T);
  }

  async #use<T>(part: CachedPart, caller: Caller, read: (file: string) => T | Promise<T>) {
    const file = this.#fileOf(part);
    const making = this.#making.get(part) ?? new SharedWork<string>(1);
    this.#making.set(part, making);
    try {
      if (existsSync(file)) return await read(file);
    } catch {
      // It is damaged, or was written by a later runtime.
      rmSync(file, { force: true });
    }
    const input = { workspace: this.#path, folder: dirname(file), part };
    const made = await making.get(file, caller, (all) => this.#runJob('cache', input, all));
    making.clear();
    return read(made);
  }
}

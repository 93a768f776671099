import type { Database } from 'better-sqlite3';
import { groupChips, testOf } from '../../contract/chips.ts';
import type { Chip } from '../../contract/chips.ts';
import { parseSearch } from '../../contract/search.ts';
import type { Mask } from '../../ml/overview/coded.ts';
import {
  combine,
  maskHaving,
  maskOfKeys,
  maskOfRows,
  maskOfTest,
  maskWhere,
} from '../../ml/overview/masks.ts';
import { columnIn } from '../../ml/overview/post-index.ts';
import type { PostIndex } from '../../ml/overview/post-index.ts';
import { keysOfMembers, membersOf } from '../../store/queries/post-keys.ts';
import type { Caller, RunJob } from '../job-runner.ts';
import { SharedWork } from '../shared-work.ts';
import type { Indexes } from './indexes.ts';

const MOST_MASKS = 24;

/** Finds the posts that chips select: the very ones that their SQL does, without reading the posts. */
export class Selector {
  readonly #db: Database;
  readonly #path: string;
  readonly #indexes: Indexes;
  readonly #runJob: RunJob;
  readonly #masks = new SharedWork<Mask>(MOST_MASKS);
  #version = 0;

  constructor(db: Database, path: string, indexes: Indexes, runJob: RunJob) {
    this.#db = db;
    this.#path = path;
    this.#indexes = indexes;
    this.#runJob = runJob;
  }

  get isReady(): boolean {
    return this.#indexes.has('posts');
  }

  /** `maskOf` takes any of these chips. */
  async prepare(chips: Chip[], caller: Caller) {
    const index = await this.#indexes.posts(caller);
    const masks = new Map<Chip, Mask>();
    for (const chip of chips) {
      const name = JSON.stringify([index.stamp, this.#version, testOf(chip)]);
      masks.set(chip, await this.#masks.get(name, caller, (all) => this.#test(index, chip, all)));
    }
    const maskOf = (some: Chip[], rows: 'collected' | 'all' = 'all') => {
      const signed = (chip: Chip) => ({ mask: masks.get(chip) as Mask, not: chip.not === true });
      const groups = groupChips(some).map((group) => group.map(signed));
      return combine(maskOfRows(index, rows), groups);
    };
    return { index, maskOf };
  }

  /** A condition in SQL may read anything in the workspace, such as the labels. */
  outdate(): void {
    this.#version++;
  }

  close(): void {
    this.#masks.clear();
  }

  async #test(index: PostIndex, chip: Chip, caller: Caller): Promise<Mask> {
    if (chip.is === 'search') {
      const { wanted, unwanted } = await this.#indexes.search(parseSearch(chip.text), caller);
      const mask = wanted ? maskOfKeys(index, wanted) : maskOfRows(index, 'all').slice();
      for (const key of unwanted) mask[key] = 0;
      return mask;
    }
    if (chip.is === 'members') {
      if (chip.of === 'posts') return maskOfKeys(index, keysOfMembers(this.#db, chip.list));
      const members = new Set<unknown>(membersOf(this.#db, chip.list));
      const isMember = (value: unknown) => members.has(value);
      return chip.of === 'accounts'
        ? maskWhere(columnIn(index, 'author_id'), isMember)
        : maskHaving(index, index.entities.hashtag, isMember);
    }
    // A condition may never end, so it is run where it can be cancelled.
    const input = { workspace: this.#path, where: testOf(chip) };
    return (
      maskOfTest(index, chip) ?? maskOfKeys(index, await this.#runJob('selectKeys', input, caller))
    );
  }
}

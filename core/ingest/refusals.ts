import { RoostError } from '../contract/errors.ts';
import type { Place } from './containers/unpack.ts';
import type { ImportWarnings } from './import-warnings.ts';
import type { InputFile } from './list-files.ts';
import { asClause, NoPosts, WHAT_IS_READ } from './no-posts.ts';
import { isNamed, pathOf } from './read-member.ts';

/**
 * What could not be read of one file or folder that the user named. A folder or an archive may hold
 * notes and pictures too, so there a refusal is only a warning, unless nothing else is found.
 */
export class Refusals {
  readonly #path: string;
  readonly #warnings: ImportWarnings;
  #fault: RoostError | undefined;
  #firstClause: string | undefined;
  #isExcused = false;

  constructor(path: string, warnings: ImportWarnings) {
    this.#path = path;
    this.#warnings = warnings;
  }

  async attempt(place: Place, read: () => Promise<void>): Promise<void> {
    try {
      await read();
    } catch (error) {
      if (!(error instanceof RoostError) || !['input', 'usage'].includes(error.code)) throw error;
      if (isNamed(place)) {
        if (error instanceof NoPosts) throw new NoPosts(this.#path, error.what);
        if (error.code === 'usage' || error.message.includes(this.#path)) throw error;
        throw new RoostError('input', `In ${this.#path}, ${asClause(error.message)}.`, error.hint);
      }
      const isOtherFile = error instanceof NoPosts && !error.isLoss;
      const clause = error instanceof NoPosts ? error.what : asClause(error.message);
      if (isOtherFile) this.#warnings.note('files-passed-over', pathOf(place));
      else this.#warnings.note('files-unread', `${pathOf(place)}: ${clause}`);
      if (error instanceof NoPosts) this.#describe(place, clause);
      else this.#fault ??= error;
    }
  }

  passOver(place: Place, what: string, isUsed = false): void {
    this.#isExcused ||= isNamed(place);
    if (!isUsed) this.#warnings.note('files-passed-over', pathOf(place));
    this.#describe(place, `it is ${what}`);
  }

  damaged(place: Place, how: string): void {
    this.#warnings.note('archive-damaged', `${pathOf(place)}: ${how}`);
    this.#describe(place, how);
  }

  /** Whether finding nothing here ends the import, though other inputs hold posts. */
  wasMeant(files: InputFile[]): boolean {
    return this.#fault !== undefined || (files.at(0)?.inFolder === null && !this.#isExcused);
  }

  /** Why nothing was found. */
  error(): RoostError {
    if (this.#fault) return this.#fault;
    if (this.#firstClause) return new NoPosts(this.#path, this.#firstClause);
    return new RoostError('input', `No posts were found in ${this.#path}.`, WHAT_IS_READ);
  }

  #describe(place: Place, clause: string): void {
    this.#firstClause ??= isNamed(place)
      ? clause
      : `no file in it holds any (${pathOf(place)}: ${clause})`;
  }
}

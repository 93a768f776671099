import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { explainFileError } from '../../files/file-error.ts';
import { removeAbandoned } from '../../files/whole-file.ts';

let isSwept = false;

/** Temporary files for content that must be read out of order. */
export class Spool {
  readonly #paths: string[] = [];

  async write(chunks: AsyncIterable<Buffer>): Promise<string> {
    if (!isSwept) removeAbandoned(tmpdir());
    isSwept = true;
    // Named as a partial file, it is cleared away by a later run if this one is killed.
    const path = join(tmpdir(), `.${randomUUID()}.roost-partial-${process.pid}`);
    this.#paths.push(path);
    await writeFile(path, chunks, { flag: 'wx', mode: 0o600 }).catch((error: unknown) => {
      throw explainFileError(error, 'write', `a temporary file in ${tmpdir()}`);
    });
    return path;
  }

  clear(): void {
    for (const path of this.#paths.splice(0)) rmSync(path, { force: true, maxRetries: 5 });
  }
}

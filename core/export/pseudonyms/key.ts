import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { RoostError } from '../../contract/errors.ts';
import { errorCodeOf, explainFileError } from '../../files/file-error.ts';

const KEY_BYTES = 32;

/** The key stays with the user and not in a workspace, which may be shared or be read-only. */
export function keyFileIn(home: string): string {
  return join(home, 'pseudonyms.key');
}

/** Reads the key in a file, which is made if there is none. */
export function readKey(file: string): Uint8Array {
  if (!existsSync(file)) makeKey(file);
  let text: string;
  try {
    text = readFileSync(file, 'latin1').trim();
  } catch (error) {
    throw explainFileError(error, 'read', file);
  }
  if (/^[\da-f]{64}$/i.test(text)) return Buffer.from(text, 'hex');
  throw new RoostError(
    'input',
    `${file} is not a key for pseudonyms, which is 64 hexadecimal digits.`,
    'Put back a copy of the key, or move this file away to have a new one made.',
  );
}

/** Makes a new key. Gives the file that the old one is now in, if there was one. */
export function replaceKey(file: string): string | null {
  let retired: string | null = null;
  if (existsSync(file)) {
    const named = (copy: number) => file.replace(/(\.key)?$/, `-old-${copy}$1`);
    let copy = 1;
    while (existsSync(named(copy))) copy++;
    retired = named(copy);
    try {
      renameSync(file, retired);
    } catch (error) {
      throw explainFileError(error, 'write', retired);
    }
  }
  makeKey(file);
  return retired;
}

function makeKey(file: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${randomBytes(KEY_BYTES).toString('hex')}\n`, { flag: 'wx', mode: 0o600 });
  } catch (error) {
    // Of two exports that start at once, the second takes the first one's key.
    if (errorCodeOf(error) === 'EEXIST' && existsSync(file)) return;
    throw explainFileError(error, 'write', file);
  }
}

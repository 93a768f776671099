import { createHmac, createSecretKey } from 'node:crypto';
import { remembering } from './remembering.ts';
import { foldHandle, foldName } from './words.ts';

/** With no digits and no vowels, a pseudonym holds no id and spells no word by chance. */
const LETTERS = 'bcdfghjkmnpqrstv';
/** 60 bits, and a pseudonym of a handle is still short enough to be read as a mention. */
const LENGTH = 15;

export type Hashes = ReturnType<typeof keyedHashes>;

/** Each pseudonym depends on the key and the value alone, so it is the same in every export. */
export function keyedHashes(key: Uint8Array) {
  // Node takes far longer to check plain bytes at each use than to hash.
  const secret = createSecretKey(key);
  const hashFor = (kind: string, fold = (value: string) => value) =>
    remembering((value) => {
      const digest = createHmac('sha256', secret)
        .update(`${kind}\0${fold(value)}`)
        .digest();
      return `${kind}_${spell(digest)}`;
    });
  return {
    id: hashFor('id'),
    handle: hashFor('user', foldHandle),
    name: hashFor('name', foldName),
    link: hashFor('link'),
  };
}

function spell(digest: Uint8Array): string {
  let letters = '';
  for (let at = 0; at < LENGTH; at++) letters += LETTERS[digest[at] % LETTERS.length];
  return letters;
}

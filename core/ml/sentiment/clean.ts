import { decodeHTMLStrict } from 'entities';
import { withEmoticons } from './emoji.ts';

const RETWEET = /^RT @\w+: /;
const LINK = /(?:https?:\/\/|\bwww\.|\bpic\.twitter\.com\/)\S*/gi;
const MENTION = /(?<![\p{L}\p{N}_])[@＠]\w+(?:[.@][\w-]+)*/gu;
const WORDS = /[\p{L}\p{M}]{2,}/gu;
const IRREGULAR: Record<string, string | undefined> = { ca: 'can', wo: 'will', sha: 'shall' };

/** Some formats keep a retweet as its original's text after `RT @name: `. */
export function originalText(text: string): string {
  return text.replace(RETWEET, '');
}

function anonymous(text: string, link: string): string {
  return decodeHTMLStrict(originalText(text))
    .replace(LINK, link)
    .replace(MENTION, '@')
    .replaceAll('’', "'");
}

/** Keeps case, punctuation and emoji, and that there was a link or a mention, but not to what. */
export function tidyText(text: string): string {
  return withEmoticons(anonymous(text, ' http ')).replace(/\s+/g, ' ').trim();
}

/** Lower-case words of two letters or more, with "n't" written out. */
export function plainWords(text: string): string {
  const spelt = anonymous(text, ' ')
    .toLowerCase()
    .replace(
      /\b(ca|wo|sha)?n't\b|n't\b/g,
      (_, stem?: string) => `${IRREGULAR[stem ?? ''] ?? ''} not`,
    );
  return spelt.match(WORDS)?.join(' ') ?? '';
}

/** The same for texts that differ only in links, mentions, case or punctuation. */
export function copyKey(text: string): string {
  const bare = anonymous(text, ' ');
  return (
    bare
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join(' ') ?? bare.trim()
  );
}

import { tableOf } from '../../contract/table.ts';
import type { Table } from '../../contract/table.ts';
import type { Assigned } from './assign.ts';
import type { Posts } from './posts.ts';

const TYPICAL = 5;
const LOOKED_AT = 2000;
/** A text that shares more than this part of its words with one above it adds nothing. */
const MOST_OVERLAP = 0.5;
/** Words beyond this many make a text no more telling. */
const ENOUGH_WORDS = 6;

/** For each topic, texts that lie wholly in it and use its likeliest words, unlike one another. */
export function typicalTable(posts: Posts, assigned: Assigned, k: number): Table {
  const { share, fit, words } = assigned;
  const scores = share.map(
    (part, text) =>
      fit[text] + 4 * Math.log(part) + 2 * Math.log(Math.min(words[text], ENOUGH_WORDS)),
  );
  const firstPost = new Uint32Array(posts.texts.length);
  for (let post = posts.textOf.length - 1; post >= 0; post--) {
    if (posts.textOf[post] >= 0) firstPost[posts.textOf[post]] = post;
  }
  const members = Array.from({ length: k }, (): number[] => []);
  assigned.topic.forEach((topic, text) => topic >= 0 && members[topic].push(text));
  const rows = members.flatMap((texts, topic) => {
    const best = texts.sort((a, b) => scores[b] - scores[a]).slice(0, LOOKED_AT);
    return unlike(best, posts.texts).map((text, at) => ({ topic, rank: at + 1, text }));
  });
  return tableOf({
    topic: rows.map(({ topic }) => topic),
    rank: rows.map(({ rank }) => rank),
    id: rows.map(({ text }) => posts.ids[firstPost[text]]),
    text: rows.map(({ text }) => posts.texts[text]),
    share: rows.map(({ text }) => share[text]),
  });
}

function unlike(candidates: number[], texts: string[]): number[] {
  const chosen = new Map<number, Set<string>>();
  for (const text of candidates) {
    const words = new Set(
      texts[text]
        .toLowerCase()
        .replace(/https?:\S*/g, '')
        .match(/\p{L}+/gu),
    );
    const repeats = (other: Set<string>) =>
      [...words].filter((word) => other.has(word)).length >
      MOST_OVERLAP * Math.min(words.size, other.size);
    if (![...chosen.values()].some(repeats)) chosen.set(text, words);
    if (chosen.size === TYPICAL) break;
  }
  return [...chosen.keys()];
}

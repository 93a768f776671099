import { JOINT_ACTS } from '../../contract/analyses/coordination.ts';
import type { SharedKind } from '../../contract/analyses/coordination.ts';
import type { Warning } from '../../contract/result.ts';
import { countOf, formatNumber } from '../../contract/words.ts';
import type { Selection } from '../../store/selection.ts';
import type { Finding, Question } from './find.ts';

const NEEDED: Record<SharedKind, string> = {
  retweet: 'is a retweet',
  link: 'has a link of its own',
  text: 'has a text of its own',
  reply: 'names the post that it answers',
};
const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;
/** So many different times do not all fall on a whole minute by chance. */
const TELLING_TIMES = 10;

export function whyNoPairs({ where }: Selection, { acts }: Finding, asked: Question): string {
  if (acts.things.length === 0) {
    const post = where === null ? 'post' : 'selected post';
    return `No ${post} with a known author and time ${NEEDED[asked.kind]}.`;
  }
  const often = asked.minRepeats > 1 ? ` on ${asked.minRepeats} or more occasions` : '';
  const within = `within ${countOf(asked.window, 'second')} of each other`;
  return `No two accounts ${JOINT_ACTS[asked.kind]} ${within}${often}.`;
}

export function dataWarnings({ acts }: Finding, { window }: Question): Warning[] {
  const warnings: Warning[] = [];
  if (acts.leftOut > 0) {
    const message =
      `${countOf(acts.leftOut, 'post is', 'posts are')} left out, since the files do not say ` +
      'who shared what, or when.';
    warnings.push({ code: 'posts-left-out', message });
  }
  const unit = UNITS.find(([, seconds]) => acts.times.every((time) => time % seconds === 0));
  if (unit && unit[1] >= window && new Set(acts.times).size >= TELLING_TIMES) {
    const message =
      `The files give times only to the ${unit[0]}, so acts that seem simultaneous may be up to ` +
      `one ${unit[0]} apart.`;
    warnings.push({ code: 'coarse-times', message });
  }
  return warnings;
}

export function chanceWarnings(
  pairs: number,
  { shuffledPairs, isEstimate }: { shuffledPairs: number | null; isEstimate: boolean },
  { minRepeats }: Question,
): Warning[] {
  const warnings: Warning[] = [];
  if (pairs > 0 && shuffledPairs !== null && shuffledPairs >= pairs / 2) {
    warnings.push({
      code: 'like-chance',
      message:
        `Chance alone gives about ${formatNumber(shuffledPairs, 2)} against the ` +
        `${countOf(pairs, 'pair')} found: a popular post brings strangers together too.`,
      fix: { label: `Ask for ${minRepeats + 1} repeats`, params: { minRepeats: minRepeats + 1 } },
    });
  }
  if (isEstimate) {
    const message = 'The number of pairs by chance is estimated from a sample of the accounts.';
    warnings.push({ code: 'chance-estimated', message });
  }
  return warnings;
}

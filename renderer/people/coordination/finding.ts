import { JOINT_ACTS } from '../../../core/contract/analyses/coordination.ts';
import type { CoordinationParams } from '../../../core/contract/analyses/coordination.ts';
import type { Run } from '../../../core/contract/requests.ts';
import { countOf, formatCount, formatNumber } from '../../../core/contract/words.ts';

export function findingOf(run: Run) {
  const { kind, window, minRepeats } = run.params as CoordinationParams;
  const { pairs, groups, accounts, shuffledPairs } = run.metrics;
  const often =
    minRepeats === 1
      ? ''
      : minRepeats === 2
        ? ', at least twice'
        : `, at least ${minRepeats} times`;
  const who = pairs ? `${countOf(pairs, 'pair')} of accounts` : 'No two accounts';
  const chance =
    shuffledPairs === null
      ? ''
      : `Chance alone would give ${formatNumber(shuffledPairs)} on average. `;
  return {
    headline: `${who} ${JOINT_ACTS[kind]} within ${countOf(window, 'second')}${often}.`,
    detail: pairs
      ? `${chance}A viral post also produces coincidences, so this is a lead to check and never a verdict.`
      : 'Try a longer window, fewer repeats, or another thing to share.',
    figures: pairs
      ? [
          {
            label: 'Pairs',
            value: formatCount(pairs),
            help: 'Each shared thing counts once for a pair.',
          },
          {
            label: 'By chance',
            value: shuffledPairs === null ? '–' : formatNumber(shuffledPairs),
            help: 'The mean number of pairs when the acts, with their times, are shuffled among the accounts.',
          },
          {
            label: 'Groups',
            value: formatCount(groups ?? 0),
            help: 'Accounts that pairs link together.',
          },
          { label: 'Accounts', value: formatCount(accounts ?? 0), help: 'Those in any pair.' },
        ]
      : [],
  };
}

/** The headline says that there are no pairs. Their warning adds to it if nothing was shared at all. */
export function beyondHeadline({ warnings, metrics }: Run) {
  return warnings.filter(({ code }) => code !== 'no-pairs' || metrics.actsSearched === 0);
}

import { numbered } from '../../graph/graph.ts';
import { shuffle } from '../../graph/shuffle.ts';
import { Growing } from '../features/growing.ts';
import type { Random } from '../random.ts';
import type { Acts, Windows } from './acts.ts';
import { PartnerSearch } from './partners.ts';

/** One row for each thing of each pair: the closest acts of the lower and the higher account. */
export interface Evidence {
  firsts: Uint32Array;
  seconds: Uint32Array;
}

const STEPS_A_REPORT = 2 ** 22;
const STEPS_A_SHUFFLE = 2 ** 25;

/** In order of the two accounts and then of the thing. `null` once there are over `most` rows. */
export function findEvidence(
  acts: Acts,
  windows: Windows,
  { minRepeats, most }: { minRepeats: number; most: number },
  progress: (fraction: number) => void,
): Evidence | null {
  const search = new PartnerSearch(acts, windows, minRepeats);
  const { shares } = search;
  const [firsts, seconds] = [new Growing(Uint32Array), new Growing(Uint32Array)];
  for (let account = 0, reported = 0; account < acts.accountCount; account++) {
    for (const partner of search.partnersOf(account).sort((a, b) => a - b)) {
      for (const share of search.sharesWith(partner)) {
        const [first, second] = shares.closest(share, shares.find(partner, shares.things[share]));
        firsts.push(first);
        seconds.push(second);
      }
      if (firsts.length > most) return null;
    }
    if (search.steps - reported < STEPS_A_REPORT) continue;
    reported = search.steps;
    progress(account / acts.accountCount);
  }
  return { firsts: firsts.finish(), seconds: seconds.finish() };
}

/**
 * The number of pairs once the acts have been dealt out again, each account getting as many as it
 * had. Every thing keeps its own burst. Accounts are searched in random order, so past `mostSteps`
 * the count so far scales up to an estimate.
 */
export function pairsByChance(
  acts: Acts,
  windows: Windows,
  minRepeats: number,
  random: Random,
  mostSteps = STEPS_A_SHUFFLE,
): { pairs: number; isEstimate: boolean } {
  const accounts = shuffle(acts.accounts.slice(), random);
  const search = new PartnerSearch({ ...acts, accounts }, windows, minRepeats);
  let [pairs, searched] = [0, 0];
  for (const account of shuffle(numbered(acts.accountCount), random)) {
    if (search.steps > mostSteps) {
      return { pairs: (pairs * acts.accountCount) / searched, isEstimate: true };
    }
    pairs += search.partnersOf(account).length;
    searched++;
  }
  return { pairs, isEstimate: false };
}

import { toErrorShape } from '../../core/contract/errors.ts';
import type { Baskets } from '../../core/ml/patterns/baskets.ts';
import { minePatterns } from '../../core/ml/patterns/mine.ts';
import { TooMany } from '../../core/ml/patterns/thresholds.ts';
import type { Answer, Thresholds } from './miner.svelte.ts';

// The first message holds the baskets, and each later one some thresholds to mine them with.
let baskets: Baskets | undefined;

addEventListener('message', ({ data }: MessageEvent<Baskets | Thresholds>) => {
  if (!baskets) {
    baskets = data as Baskets;
    return;
  }
  try {
    postMessage({ mined: minePatterns(baskets, data as Thresholds), error: null } satisfies Answer);
  } catch (error) {
    const works = error instanceof TooMany ? error.works : null;
    postMessage({ mined: null, error: toErrorShape(error), works } satisfies Answer);
  }
});

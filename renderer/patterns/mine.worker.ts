import { toErrorShape } from '../../core/contract/errors.ts';
import type { Baskets } from '../../core/ml/patterns/baskets.ts';
import { minePatterns } from '../../core/ml/patterns/mine.ts';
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
    postMessage({ mined: null, error: toErrorShape(error) } satisfies Answer);
  }
});

import { toErrorShape } from '../../core/contract/errors.ts';
import type { ErrorShape } from '../../core/contract/errors.ts';
import type { Baskets } from '../../core/ml/patterns/baskets.ts';
import type { minePatterns } from '../../core/ml/patterns/mine.ts';

export type Thresholds = Record<'minSupport' | 'minConfidence' | 'maxItemsets', number>;
export type Mined = ReturnType<typeof minePatterns>;

export interface Answer {
  mined: Mined | null;
  error: ErrorShape | null;
}

function startWorker(): Worker {
  return new Worker(new URL('./mine.worker.ts', import.meta.url), { type: 'module' });
}

/**
 * Mines off the window's thread. Of the thresholds that come while it works, only the newest waits.
 * Make one while a component starts.
 */
export class Miner {
  answer: Answer | null = $state.raw(null);

  constructor(baskets: () => Baskets | null, thresholds: () => Thresholds | null) {
    $effect(() => {
      const given = baskets();
      this.answer = null;
      if (!given) return;
      const worker = startWorker();
      worker.postMessage(given);
      let isBusy = false;
      let waiting: Thresholds | null = null;
      const next = () => {
        isBusy = waiting !== null;
        if (waiting) worker.postMessage(waiting);
        waiting = null;
      };
      worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => {
        this.answer = data;
        next();
      });
      worker.addEventListener('error', ({ message }) => {
        this.answer = { mined: null, error: toErrorShape(new Error(message)) };
      });
      $effect(() => {
        waiting = thresholds();
        if (!isBusy) next();
      });
      return () => worker.terminate();
    });
  }
}

import { toErrorShape } from '../../core/contract/errors.ts';
import type { ErrorShape } from '../../core/contract/errors.ts';
import type { Graph } from '../../core/graph/graph.ts';
import LayoutWorker from './layout.worker.ts?worker';

export interface LayoutOrder {
  graph: Graph;
  community: ArrayLike<number>;
  seed: number;
}

export interface LayoutUpdate {
  progress: number;
  positions: Float32Array;
}

/** Follows a layout as a worker computes it. */
export class LiveLayout {
  current: LayoutUpdate | null = $state.raw(null);
  error: ErrorShape | null = $state.raw(null);

  constructor(order: () => LayoutOrder) {
    $effect(() => {
      const worker = new LayoutWorker();
      this.current = null;
      worker.onerror = ({ message }) => (this.error = toErrorShape(message));
      worker.onmessage = ({ data }: MessageEvent<LayoutUpdate>) => {
        const received = performance.now();
        this.current = data;
        if (data.progress === 1) worker.terminate();
        // Resting as long as the drawing took leaves the window half of its time for the user.
        const next = () => worker.postMessage('next');
        requestAnimationFrame(() =>
          requestAnimationFrame(() => setTimeout(next, performance.now() - received - 32)),
        );
      };
      worker.postMessage(order());
      return () => worker.terminate();
    });
  }
}

import { untrack } from 'svelte';
import { toErrorShape } from '../../../core/contract/errors.ts';
import type { ErrorShape } from '../../../core/contract/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { engine } from '../../engine/client.svelte.ts';
import type { Explorer } from '../model/explorer.svelte.ts';
import LayoutWorker from './layout.worker.ts?worker';

export interface LayoutOrder {
  graph: Graph;
  community: ArrayLike<number>;
  radii: Float32Array;
  seed: number;
}

export interface LayoutUpdate {
  progress: number;
  positions: Float32Array;
}

/** The saved layout of a network, or else a new one, followed as a worker computes it and then saved. */
export class LiveLayout {
  /** Its positions are of the whole graph, NaN for a node that is not drawn. */
  current: LayoutUpdate | null = $state.raw(null);
  error: ErrorShape | null = $state.raw(null);
  readonly #explorer: Explorer;

  constructor(explorer: Explorer) {
    this.#explorer = explorer;
    $effect(() => {
      const controller = new AbortController();
      untrack(() => this.#start(controller.signal)).catch((error: unknown) => {
        this.error = toErrorShape(error);
      });
      return () => controller.abort();
    });
  }

  async #start(signal: AbortSignal): Promise<void> {
    const { data, look } = this.#explorer;
    const { graph, nodes } = data.part;
    const seed = Number(data.run.params.seed);
    const key = { name: data.name, fingerprint: `${data.fingerprint} ${seed}` };
    const saved = await engine.request('layout.get', key, signal);
    if (signal.aborted) return;
    if (saved?.length === 2 * graph.order && saved.every(Number.isFinite)) {
      this.#show({ progress: 1, positions: saved });
      return;
    }

    const worker = new LayoutWorker();
    signal.addEventListener('abort', () => worker.terminate());
    worker.onerror = ({ message }) => (this.error = toErrorShape(message));
    worker.onmessage = ({ data: update }: MessageEvent<LayoutUpdate>) => {
      this.#show(update);
      if (update.progress < 1) {
        afterDrawing(() => worker.postMessage('next'));
        return;
      }
      worker.terminate();
      // A workspace that cannot be written gets the same layout again next time, from its seed.
      engine.request('layout.save', { key, positions: update.positions }).catch(() => null);
    };
    const { radii } = look.sizedBy(look.usualSize);
    worker.postMessage({
      graph,
      community: nodes.map((node) => data.measures.community[node]),
      radii: Float32Array.from(nodes, (node) => radii[node]),
      seed,
    } satisfies LayoutOrder);
  }

  #show({ progress, positions }: LayoutUpdate): void {
    const { graph, part } = this.#explorer.data;
    const whole = new Float32Array(2 * graph.order).fill(NaN);
    part.nodes.forEach((node, at) => {
      whole[2 * node] = positions[2 * at];
      whole[2 * node + 1] = positions[2 * at + 1];
    });
    this.current = { progress, positions: whole };
  }
}

/** Resting as long as the drawing took leaves the window half of its time for the user. */
export function afterDrawing(next: () => void): void {
  const start = performance.now();
  requestAnimationFrame(() =>
    requestAnimationFrame(() => setTimeout(next, performance.now() - start - 32)),
  );
}

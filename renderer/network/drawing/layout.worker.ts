import { layOut } from '../../../core/graph/layout/layout.ts';
import type { LayoutOrder, LayoutUpdate } from './live-layout.svelte.ts';

const FRAME_MS = 40;

/** The window asks for each frame once it has drawn the last, so frames never queue up. */
let isWanted = true;

async function run({ graph, community, radii, seed }: LayoutOrder) {
  let paused = -Infinity;
  for (const { progress, positions } of layOut(graph, community, radii, seed)) {
    if (progress < 1 && performance.now() - paused < FRAME_MS) continue;
    if (isWanted || progress === 1) {
      postMessage({ progress, positions: positions() } satisfies LayoutUpdate);
      isWanted = false;
    }
    await new Promise((resume) => setTimeout(resume));
    paused = performance.now();
  }
}

addEventListener('message', ({ data }: MessageEvent<LayoutOrder | 'next'>) => {
  if (data === 'next') isWanted = true;
  else run(data).catch(reportError);
});

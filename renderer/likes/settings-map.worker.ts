import { outcomesForAlpha } from '../../core/ml/linear/settings-map.ts';
import type { MapOrder } from './settings-grid.ts';

addEventListener('message', ({ data }: MessageEvent<MapOrder>) => {
  const { train, start, alphas, sigmas, maxIterations } = data;
  postMessage(alphas.flatMap((at) => outcomesForAlpha(train, start, at, sigmas, maxIterations)));
});

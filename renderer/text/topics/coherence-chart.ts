import * as Plot from '@observablehq/plot';
import { formatNumber } from '../../../core/contract/words.ts';
import { COLOURS } from '../../charts/colours.ts';
import { TIP } from '../../charts/plot.ts';
import type { Draw } from '../../charts/plot.ts';

export interface Tried {
  k: number;
  coherence: number;
}

export function coherenceChart(tried: Tried[], chosen: number): Draw {
  const points = [...tried].sort((a, b) => a.k - b.k);
  const place = { x: 'k', y: 'coherence' };
  const title = ({ k, coherence }: Tried) =>
    `${k} topics\nCoherence ${formatNumber(coherence)}\nClick to take this many`;
  return () => ({
    x: { label: 'Topics (k)', ticks: points.map(({ k }) => k), tickFormat: 'd', inset: 8 },
    y: { label: 'Coherence (NPMI)', grid: true, ticks: 5, nice: true },
    marks: [
      Plot.line(points, { ...place, stroke: COLOURS.accent, marker: 'circle' }),
      Plot.dot(
        points.filter(({ k }) => k === chosen),
        { ...place, r: 7, stroke: COLOURS.ink },
      ),
      Plot.tip(points, Plot.pointerX({ ...TIP, ...place, title })),
    ],
  });
}

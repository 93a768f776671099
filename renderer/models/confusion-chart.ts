import * as Plot from '@observablehq/plot';
import { countOf, formatPercent } from '../../core/contract/words.ts';
import { COLOURS } from '../charts/colours.ts';
import { formatCompact, TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';
import { namesAxis } from './bar-chart.ts';

export interface ConfusionCell {
  actual: string;
  /** `null` for all the classes that are not drawn. */
  predicted: string | null;
  count: number;
}

export function confusionChart(
  cells: ConfusionCell[],
  labels: string[],
  sizes: Record<string, number>,
): Draw {
  const share = ({ actual, count }: ConfusionCell) => count / Math.max(1, sizes[actual]);
  const columns = cells.some(({ predicted }) => predicted === null)
    ? [...labels, 'Others']
    : labels;
  const place = {
    x: ({ predicted }: ConfusionCell) =>
      predicted === null ? labels.length : labels.indexOf(predicted),
    y: ({ actual }: ConfusionCell) => labels.indexOf(actual),
  };
  const title = (cell: ConfusionCell) =>
    `${countOf(cell.count, 'row')} of “${cell.actual}” (${formatPercent(share(cell))})\n` +
    `predicted as ${cell.predicted === null ? 'another class' : `“${cell.predicted}”`}\nClick to read them`;

  return (size) => {
    const { axis, marginLeft, y } = namesAxis(labels, size);
    const room = (size.width - marginLeft - 20) / columns.length;
    const isCrowded = room < 44;
    return {
      marginLeft,
      marginBottom: isCrowded ? 76 : 40,
      x: { ...y, domain: [...columns.keys()], padding: 0.05 },
      y: { ...y, padding: 0.05 },
      color: { type: 'identity' },
      opacity: { type: 'identity' },
      marks: [
        axis,
        Plot.text(['Actual'], { frameAnchor: 'top-left', dx: -marginLeft, dy: -18 }),
        Plot.axisX({
          label: 'Predicted',
          labelAnchor: 'center',
          tickFormat: (at: number) => columns[at],
          tickSize: 0,
          tickRotate: isCrowded ? -45 : 0,
          lineWidth: isCrowded ? 6.5 : room / 11,
          textOverflow: 'ellipsis',
        }),
        Plot.cell(cells, {
          ...place,
          r: 3,
          fill: (cell: ConfusionCell) =>
            cell.actual === cell.predicted ? COLOURS.accent : COLOURS.second,
          fillOpacity: (cell: ConfusionCell) => 0.05 + 0.5 * share(cell),
        }),
        Plot.text(cells, {
          ...place,
          text: ({ count }: ConfusionCell) =>
            isCrowded ? formatCompact(count) : count.toLocaleString('en-US'),
          fill: COLOURS.ink,
          fontSize: isCrowded ? 10 : 13,
        }),
        Plot.tip(cells, Plot.pointer({ ...TIP, ...place, title, maxRadius: 120 })),
      ],
    };
  };
}

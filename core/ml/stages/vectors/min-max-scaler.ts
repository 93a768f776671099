import { RoostError } from '../../../contract/errors.ts';
import { vectorOfWidth } from '../../features/checks.ts';
import { inOut, type InOut } from '../../features/parameters.ts';
import { rescale } from '../../features/rescale.ts';
import { scalerStatistics } from '../../features/scaler-statistics.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';

interface Params extends InOut {
  min: number;
  max: number;
}

const BOUND = { type: 'number', min: -1e9, max: 1e9 } as const;

export const minMaxScaler: Stage<Params, { least: Float64Array; most: Float64Array }> = {
  spec: {
    name: 'MinMaxScaler',
    label: 'Scale to a range',
    family: 'Vectors',
    summary: 'Stretches each feature to run from min to max. A constant one lands in the middle.',
    inSpark: true,
    parameters: {
      ...inOut('features', 'scaled'),
      min: {
        ...BOUND,
        label: 'Bottom (min)',
        help: 'What the least training value becomes.',
        default: 0,
      },
      max: {
        ...BOUND,
        label: 'Top (max)',
        help: 'What the greatest training value becomes.',
        default: 1,
      },
    },
    inputs: { inputCol: ['vector'] },
    outputs: { outputCol: 'vector' },
  },
  fit(frame, { inputCol, min, max }, context) {
    if (min >= max) {
      const message = `min (${min}) is not below max (${max}).`;
      throw new RoostError('usage', message, 'Lower min or raise max.');
    }
    const { least, most } = scalerStatistics(frame, inputCol, (min + max) / 2, context);
    return { least, most };
  },
  transform(frame, { inputCol, outputCol, min, max }, { least, most }, context) {
    const input = vectorOfWidth(frame, inputCol, least.length);
    const factor = most.map((top, at) => (top > least[at] ? (max - min) / (top - least[at]) : 0));
    const base = factor.map((stretch) => (stretch === 0 ? (min + max) / 2 : min));
    const scaled = rescale(input, { factor, origin: least, base }, context.progress);
    return withColumns(frame, [outputCol, scaled]);
  },
  cost: ({ min }, { rows, width, entries }) =>
    min === 0
      ? { bytes: 12 * entries }
      : { bytes: 12 * rows * width, output: { entries: rows * width } },
};

import { vectorOfWidth } from '../../features/checks.ts';
import { flag, inOut, type InOut } from '../../features/parameters.ts';
import { rescale } from '../../features/rescale.ts';
import { scalerStatistics } from '../../features/scaler-statistics.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';

interface Params extends InOut {
  withMean: boolean;
  withStd: boolean;
}

export const standardScaler: Stage<Params, { mean: Float64Array; deviation: Float64Array }> = {
  spec: {
    name: 'StandardScaler',
    label: 'Scale by deviation',
    family: 'Vectors',
    summary: 'Gives each feature a standard deviation of 1 and, if asked, a mean of 0.',
    inSpark: true,
    parameters: {
      ...inOut('features', 'scaled'),
      withMean: flag(
        'Subtract the mean (withMean)',
        'Centres each feature, which fills in the zeros of term counts and takes far more memory.',
        false,
      ),
      withStd: flag(
        'Divide by the deviation (withStd)',
        'Uses the sample standard deviation; a constant feature becomes 0.',
        true,
      ),
    },
    inputs: { inputCol: ['vector'] },
    outputs: { outputCol: 'vector' },
  },
  fit(frame, { inputCol, withStd }, context) {
    const { mean, deviation } = scalerStatistics(frame, inputCol, withStd ? 0 : null, context);
    return { mean, deviation };
  },
  transform(frame, { inputCol, outputCol, withMean, withStd }, { mean, deviation }, context) {
    const input = vectorOfWidth(frame, inputCol, mean.length);
    const factor = deviation.map((spread) => (!withStd ? 1 : spread > 0 ? 1 / spread : 0));
    const scaled = rescale(
      input,
      { factor, origin: withMean ? mean : undefined },
      context.progress,
    );
    return withColumns(frame, [outputCol, scaled]);
  },
  cost: ({ withMean }, { rows, width, entries }) =>
    withMean
      ? { bytes: 12 * rows * width, output: { entries: rows * width } }
      : { bytes: 8 * entries },
};

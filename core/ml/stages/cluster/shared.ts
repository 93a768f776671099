import { RoostError } from '../../../contract/errors.ts';
import type { NumberParameter } from '../../../contract/parameters.ts';
import type { Warning } from '../../../contract/result.ts';
import { tableOf } from '../../../contract/table.ts';
import type { Table } from '../../../contract/table.ts';
import { countOf } from '../../../contract/words.ts';
import { whole } from '../../features/parameters.ts';
import { columnOf } from '../../pipeline/columns.ts';
import type { Frame } from '../../pipeline/frame.ts';
import type { FeatureFacts } from '../linear/linear-model.ts';
import { modelColumns } from '../linear/parameters.ts';
import type { ModelColumns } from '../linear/parameters.ts';
import { featureName } from '../linear/training-rows.ts';

export type ClusterColumns = Omit<ModelColumns, 'labelCol'>;

const LISTED_FEATURES = 20;

export const clusterColumns = {
  featuresCol: { ...modelColumns.featuresCol, help: 'The vector column to group the rows by.' },
  predictionCol: { ...modelColumns.predictionCol, help: 'The name for each row’s cluster.' },
};

export const clusterCount = whole('Clusters (k)', 'How many groups to find.', {
  default: 2,
  min: 2,
  max: 10_000,
});

export const restarts: NumberParameter = whole(
  'Starts (restarts)',
  'The best of this many starts is taken further; Spark makes only one.',
  { default: 3, min: 1, max: 100 },
);

export function readWeights(frame: Frame, weightCol: string | null): Float64Array {
  if (weightCol === null) return new Float64Array(frame.rows.length).fill(1);
  const { values } = columnOf(frame, weightCol, 'number');
  if (values.every((weight) => weight >= 0 && weight < 1e100)) return values.slice();
  const message = `Some weights in "${weightCol}" are negative, missing or too large.`;
  throw new RoostError('unsuitable', message, 'Give every row a weight of 0 or more.');
}

export function checkSomeRowWeighs(weights: Float64Array): void {
  if (weights.some((weight) => weight > 0)) return;
  const message = 'There is no training row with a weight above 0.';
  throw new RoostError('unsuitable', message, 'Choose other rows, or other weights.');
}

export function fewerClusters(found: number, k: number): Warning {
  return {
    code: 'fewer-clusters',
    message:
      `The rows are too few or too alike for ${k} clusters, so the model has ` +
      `${countOf(found, 'cluster')}.`,
  };
}

/** Of a wide vector, each centre's features that are furthest from 0. */
export function centresTable(centres: Float64Array[], facts: FeatureFacts): Record<string, Table> {
  const rows = centres.flatMap((centre, cluster) => {
    let features = [...centre.keys()];
    if (features.length > LISTED_FEATURES) {
      features = features
        .filter((feature) => centre[feature] !== 0)
        .sort((a, b) => Math.abs(centre[b]) - Math.abs(centre[a]))
        .slice(0, LISTED_FEATURES);
    }
    return features.map((feature) => ({ cluster, feature, value: centre[feature] }));
  });
  return {
    centres: tableOf({
      cluster: rows.map(({ cluster }) => cluster),
      feature: rows.map(({ feature }) => featureName(facts, feature)),
      value: rows.map(({ value }) => value),
    }),
  };
}

import { RoostError } from '../../../contract/errors.ts';
import { countOf } from '../../../contract/words.ts';
import { assign } from '../../cluster/centres.ts';
import type { Centres } from '../../cluster/centres.ts';
import { kMeans, onUnitSphere } from '../../cluster/k-means.ts';
import type { KMeansSettings } from '../../cluster/k-means.ts';
import { choice, whole } from '../../features/parameters.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Matrix } from '../../pipeline/frame.ts';
import type { Stage, StageContext } from '../../pipeline/stage.ts';
import type { FeatureFacts } from '../linear/linear-model.ts';
import { maxIter, tol, weightCol } from '../linear/parameters.ts';
import { readFeatures } from '../linear/training-rows.ts';
import * as shared from './shared.ts';

type Params = shared.ClusterColumns & KMeansSettings & { distanceMeasure: 'euclidean' | 'cosine' };

export interface KMeansModel extends FeatureFacts {
  centres: Centres;
  /** The sum over the training rows of the squared, or cosine, distance to their centres. */
  cost: number;
}

export const kMeansStage: Stage<Params, KMeansModel> = {
  spec: {
    name: 'KMeans',
    label: 'k-means',
    family: 'Clustering',
    summary: 'Puts each row with the nearest of k centres, which it moves to fit the rows.',
    inSpark: true,
    parameters: {
      ...shared.clusterColumns,
      k: shared.clusterCount,
      distanceMeasure: choice(
        'Distance (distanceMeasure)',
        'Cosine looks only at a vector’s direction, which suits texts of different lengths.',
        { euclidean: 'Euclidean', cosine: 'Cosine' },
      ),
      maxIter: { ...maxIter, default: 20 },
      tol: { ...tol, help: 'It stops when no centre moves further than this.', default: 1e-4 },
      initMode: choice('Start (initMode)', 'How the first centres are chosen.', {
        'k-means||': 'Far apart (k-means||)',
        random: 'Random rows',
      }),
      initSteps: whole('Steps of the start (initSteps)', 'How many times k-means|| draws rows.', {
        default: 2,
        min: 1,
        max: 100,
      }),
      restarts: shared.restarts,
      weightCol,
    },
    inputs: { featuresCol: ['vector'], weightCol: ['number'] },
    outputs: { predictionCol: 'number' },
  },

  fit(frame, params, context) {
    const features = readFeatures(frame, params.featuresCol);
    const weights = shared.readWeights(frame, params.weightCol);
    shared.checkSomeRowWeighs(weights);
    const points =
      params.distanceMeasure === 'cosine'
        ? directionsOf(features, weights, params.featuresCol, context)
        : { matrix: features, weights, spherical: false };
    const { centres, cost } = kMeans(points, params, context);
    if (centres.k < params.k) context.warn(shared.fewerClusters(centres.k, params.k));
    const { width, names } = features;
    return { centres, cost, width, ...(names && { names }) };
  },

  transform(frame, params, { centres, width }) {
    const features = readFeatures(frame, params.featuresCol, width);
    const sphere = params.distanceMeasure === 'cosine' ? onUnitSphere(features) : null;
    const { cluster } = assign(sphere?.matrix ?? features, centres);
    const values = Float64Array.from(cluster, (found, row) =>
      sphere?.lengths[row] === 0 ? 0 : found,
    );
    return withColumns(frame, [params.predictionCol, { kind: 'number', values }]);
  },

  describe(model) {
    const { k, values } = model.centres;
    const centres = Array.from({ length: k }, (_, centre) =>
      new Float64Array(model.width).map((_, feature) => values[feature * k + centre]),
    );
    return shared.centresTable(centres, model);
  },

  cost: ({ k }, { rows, width, entries }) => ({
    bytes: 48 * Math.min(k, rows) * width + 8 * entries + 64 * rows,
  }),
};

function directionsOf(features: Matrix, given: Float64Array, name: string, context: StageContext) {
  const { matrix, lengths } = onUnitSphere(features);
  const weights = given.map((weight, row) => (lengths[row] > 0 ? weight : 0));
  if (weights.every((weight) => weight === 0)) {
    const message = `"${name}" is all zeros, which have no direction for cosine distance.`;
    throw new RoostError('unsuitable', message, 'Choose other features, or Euclidean distance.');
  }
  const zeros = lengths.filter((length) => length === 0).length;
  if (zeros > 0) {
    const message =
      `"${name}" is all zeros in ${countOf(zeros, 'row')}. Such a row has no direction, so ` +
      'it moves no centre and is put in cluster 0.';
    context.warn({ code: 'zero-vectors', message });
  }
  return { matrix, weights, spherical: true };
}

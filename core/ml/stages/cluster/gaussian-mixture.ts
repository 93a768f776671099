import { RoostError } from '../../../contract/errors.ts';
import { countOf, formatCount } from '../../../contract/words.ts';
import { shareOut } from '../../cluster/gaussians.ts';
import type { Gaussian } from '../../cluster/gaussians.ts';
import { fitMixture } from '../../cluster/mixture.ts';
import type { MixtureSettings } from '../../cluster/mixture.ts';
import { denseMatrix, denseRow } from '../../features/matrix.ts';
import { eachRow } from '../../features/rows.ts';
import { bestClasses } from '../../linear/margins.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import type { FeatureFacts } from '../linear/linear-model.ts';
import { maxIter, probabilityCol, tol, weightCol } from '../linear/parameters.ts';
import { readFeatures } from '../linear/training-rows.ts';
import * as shared from './shared.ts';

type Params = shared.ClusterColumns & MixtureSettings & { probabilityCol: string };

export interface MixtureModel extends FeatureFacts {
  gaussians: Gaussian[];
  /** Of the training rows, at the last iteration. */
  logLikelihood: number;
}

/** Each row costs the square of this for each cluster in each iteration. */
const MOST_FEATURES = 500;

export const gaussianMixture: Stage<Params, MixtureModel> = {
  spec: {
    name: 'GaussianMixture',
    label: 'Gaussian mixture',
    family: 'Clustering',
    summary: 'Finds k overlapping clusters, each with its own shape, and each row’s share in them.',
    inSpark: true,
    parameters: {
      ...shared.clusterColumns,
      probabilityCol: { ...probabilityCol, help: 'The name for the vector of a row’s shares.' },
      k: shared.clusterCount,
      maxIter: { ...maxIter, min: 1 },
      tol: {
        ...tol,
        help: 'It stops when the log-likelihood gains no more than this.',
        default: 0.01,
        max: 1e9,
      },
      restarts: shared.restarts,
      weightCol,
    },
    inputs: { featuresCol: ['vector'], weightCol: ['number'] },
    outputs: { predictionCol: 'number', probabilityCol: 'vector' },
  },

  fit(frame, params, context) {
    const matrix = readFeatures(frame, params.featuresCol);
    const { width, names } = matrix;
    if (width > MOST_FEATURES) {
      throw new RoostError(
        'unsuitable',
        `GaussianMixture takes up to ${MOST_FEATURES} features, since it relates every pair ` +
          `of them, and there are ${formatCount(width)}.`,
        'Reduce them with PCA first, or use KMeans.',
      );
    }
    const weights = shared.readWeights(frame, params.weightCol);
    shared.checkSomeRowWeighs(weights);
    const { gaussians, logLikelihood, flat } = fitMixture({ matrix, weights }, params, context);
    if (gaussians.length < params.k) context.warn(shared.fewerClusters(gaussians.length, params.k));
    if (flat > 0) {
      const message =
        `In ${countOf(flat, 'cluster')}, a feature is constant or follows from the others. ` +
        'It is given a tiny spread, which makes the probabilities overconfident.';
      context.warn({ code: 'flat-clusters', message });
    }
    return { gaussians, logLikelihood, width, ...(names && { names }) };
  },

  transform(frame, params, { gaussians, width }, context) {
    const features = readFeatures(frame, params.featuresCol, width);
    const k = gaussians.length;
    const share = shareOut(gaussians);
    const [point, shares] = [new Float64Array(width), new Float64Array(frame.rows.length * k)];
    eachRow(frame.rows.length, context.progress, (row) => {
      share(denseRow(features, row, point), shares.subarray(row * k, row * k + k));
    });
    return withColumns(
      frame,
      [params.probabilityCol, { kind: 'vector', ...denseMatrix(shares, k) }],
      [params.predictionCol, { kind: 'number', values: bestClasses(shares, k) }],
    );
  },

  describe: (model) =>
    shared.centresTable(
      model.gaussians.map(({ mean }) => mean),
      model,
    ),

  cost: ({ k, restarts }, { rows, width, entries }) => ({
    bytes:
      (20 + 4 * restarts) * k * Math.min(width, MOST_FEATURES) ** 2 +
      8 * entries +
      rows * (64 + 12 * k),
  }),
};

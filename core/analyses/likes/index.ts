import { LIKES_FEATURES, USEFUL_FEATURES } from '../../contract/analyses/likes-features.ts';
import { likesSpec } from '../../contract/analyses/likes.ts';
import type { LikesParams } from '../../contract/analyses/likes.ts';
import { dataWarnings } from '../../ml/likes/data-warnings.ts';
import { summariseRows } from '../../ml/likes/data.ts';
import type { PreparedLikes } from '../../ml/likes/data.ts';
import { descentWarnings } from '../../ml/likes/descent-warnings.ts';
import { fitLikes } from '../../ml/likes/fit.ts';
import { poseProblem } from '../../ml/likes/problem.ts';
import { coefficientsTable, convergenceTable, predictionsTable } from '../../ml/likes/tables.ts';
import { otherNumericColumns } from '../../store/queries/likes-rows.ts';
import type { Analysis } from '../descriptor.ts';
import { readRows } from './read-rows.ts';

/** Scoring sentiment takes longer than reading everything else, so it waits to be asked for. */
const ALWAYS_PREPARED = Object.keys(LIKES_FEATURES).filter((name) => name !== 'sentiment');

export const likes: Analysis<LikesParams> = {
  ...likesSpec,

  run(data, params, { progress }) {
    const rows = readRows(data, params, params.features ?? USEFUL_FEATURES, progress);
    progress('Fitting the model', 0.8);
    const problem = poseProblem(summariseRows(rows, params), params.features);
    const fit = fitLikes(problem, params);
    return {
      params: { ...params, ...fit.settings, features: problem.features.map(({ name }) => name) },
      tables: {
        coefficients: coefficientsTable(fit),
        convergence: convergenceTable(fit),
        predictions: predictionsTable(fit, rows),
      },
      metrics: fit.metrics,
      warnings: [...descentWarnings(fit), ...dataWarnings(problem)],
    };
  },

  prepare(data, params, { progress }): PreparedLikes {
    const rows = readRows(data, params, [...ALWAYS_PREPARED, ...(params.features ?? [])], progress);
    progress('Summarising posts', 0.8);
    return { data: summariseRows(rows, params), otherColumns: otherNumericColumns(data, params) };
  },
};

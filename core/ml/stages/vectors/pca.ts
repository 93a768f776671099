import { RoostError } from '../../../contract/errors.ts';
import { tableOf, type Table } from '../../../contract/table.ts';
import { countOf } from '../../../contract/words.ts';
import { checkComplete, vectorOfWidth } from '../../features/checks.ts';
import { WIDEST_SQUARE } from '../../features/covariance.ts';
import { basisSize } from '../../features/lanczos.ts';
import { inOut, whole, type InOut } from '../../features/parameters.ts';
import {
  principalComponents,
  project,
  type Components,
} from '../../features/principal-components.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';

interface Model extends Components {
  /** Of each of `features`. */
  names: string[];
}

const DESCRIBED_LOADINGS = 10;
/** A smaller share of the variance is rounding error. */
const NO_VARIANCE = 1e-14;

export const pca: Stage<InOut & { k: number }, Model> = {
  spec: {
    name: 'PCA',
    label: 'Principal components',
    family: 'Vectors',
    summary: 'Finds the k directions in which the rows vary most, and places each row along them.',
    inSpark: true,
    parameters: {
      ...inOut('features', 'components'),
      k: whole('Components (k)', 'How many directions to keep.', { default: 2, min: 1, max: 1000 }),
    },
    inputs: { inputCol: ['vector'] },
    outputs: { outputCol: 'vector' },
  },
  fit(frame, { inputCol, k }, context) {
    const input = columnOf(frame, inputCol, 'vector');
    if (k > input.width) {
      const message = `k is ${k}, and "${inputCol}" has only ${countOf(input.width, 'feature')}.`;
      throw new RoostError('unsuitable', message, 'Lower k, or make more features.');
    }
    checkComplete(input, inputCol);
    const components = principalComponents(input, k, context.random, context.progress);
    const real = components.shares.filter((share) => share > NO_VARIANCE).length;
    if (real < k) {
      const message =
        `The rows vary in only ${countOf(real, 'direction')}, ` +
        `so the later components mean nothing. Lower k to ${real}, ` +
        'or scale the features if one dwarfs the rest.';
      context.warn({ code: 'empty-components', message });
    }
    const names = Array.from(components.features, (at) => input.names?.[at] ?? `${inputCol}_${at}`);
    return { ...components, names };
  },
  transform(frame, { inputCol, outputCol }, model, context) {
    const input = vectorOfWidth(frame, inputCol, model.width);
    checkComplete(input, inputCol);
    const names = Array.from(model.shares, (_, component) => `${outputCol}_${component}`);
    const scores = project(input, model, context.progress);
    return withColumns(frame, [outputCol, { kind: 'vector', ...scores, names }]);
  },
  describe(model) {
    let sum = 0;
    const variance = tableOf({
      component: model.shares.map((_, component) => component),
      share: model.shares,
      cumulative: model.shares.map((share) => Math.min((sum += share), 1)),
    });
    return { variance, loadings: largestLoadings(model) };
  },
  cost({ k }, { rows, width, entries }) {
    const varying = Math.min(width, entries);
    const search =
      varying * 2 * Math.min(varying, basisSize(k)) + Math.min(width, WIDEST_SQUARE) ** 2;
    return {
      bytes: 8 * search + 12 * (entries + rows * k),
      output: { width: k, entries: rows * k },
    };
  },
};

function largestLoadings({ loadings, shares, names }: Model): Table {
  const rows = [...shares.keys()].flatMap((component) => {
    const loadingOf = (at: number) => loadings[at * shares.length + component];
    const sizes = new Float64Array(names.length).map((_, at) => Math.abs(loadingOf(at)));
    const least = sizes.slice().sort().at(-DESCRIBED_LOADINGS) ?? 0;
    return [...names.keys()]
      .filter((at) => sizes[at] >= least)
      .sort((a, b) => sizes[b] - sizes[a])
      .slice(0, DESCRIBED_LOADINGS)
      .map((at) => ({ component, feature: names[at], loading: loadingOf(at) }));
  });
  return tableOf({
    component: rows.map(({ component }) => component),
    feature: rows.map(({ feature }) => feature),
    loading: rows.map(({ loading }) => loading),
  });
}

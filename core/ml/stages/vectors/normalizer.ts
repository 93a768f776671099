import { inOut, type InOut } from '../../features/parameters.ts';
import { eachRow } from '../../features/rows.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Matrix } from '../../pipeline/frame.ts';
import type { Stage } from '../../pipeline/stage.ts';

export const normalizer: Stage<InOut & { p: number | null }, null> = {
  spec: {
    name: 'Normalizer',
    label: 'Scale each row',
    family: 'Vectors',
    summary: 'Divides each row by its length, so that long and short texts compare.',
    inSpark: true,
    parameters: {
      ...inOut('features', 'normalized'),
      p: {
        type: 'number',
        label: 'Norm (p)',
        help: 'With 2 the squares of a row add up to 1, and with 1 its absolute values do.',
        default: 2,
        min: 1,
        max: 1000,
        automatic: 'infinity: the largest absolute value',
      },
    },
    inputs: { inputCol: ['vector'] },
    outputs: { outputCol: 'vector' },
  },
  transform(frame, { inputCol, outputCol, p }, _, context) {
    const input = columnOf(frame, inputCol, 'vector');
    const { width, offsets, indices, names } = input;
    const values = new Float64Array(input.values);
    eachRow(frame.rows.length, context.progress, (row) => {
      const length = norm(input, row, p);
      if (length > 0) for (let at = offsets[row]; at < offsets[row + 1]; at++) values[at] /= length;
    });
    return withColumns(frame, [
      outputCol,
      { kind: 'vector', width, offsets, indices, values, names },
    ]);
  },
  cost: (_, { entries }) => ({ bytes: 8 * entries }),
};

/** Missing values are left out. Powers are taken of shares of the largest, lest they overflow. */
function norm({ offsets, values }: Matrix, row: number, p: number | null): number {
  const end = offsets[row + 1];
  let largest = 0;
  for (let at = offsets[row]; at < end; at++) {
    if (Math.abs(values[at]) > largest) largest = Math.abs(values[at]);
  }
  if (p === null) return largest;
  let sum = 0;
  for (let at = offsets[row]; at < end; at++) {
    const share = Math.abs(values[at]) / largest;
    if (share > 0) sum += p === 2 ? share * share : share ** p;
  }
  return largest * sum ** (1 / p);
}

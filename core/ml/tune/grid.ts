import * as z from 'zod/mini';
import { RoostError } from '../../contract/errors.ts';
import type { Scalar } from '../../contract/parameters.ts';
import type { GridAxis, StageConfig } from '../../contract/pipeline.ts';
import { count, name, scalar } from '../../contract/schemas.ts';
import { formatCount } from '../../contract/words.ts';
import { resolveStage } from '../pipeline/registry.ts';

const MOST_POINTS = 5000;
const AXIS_HINT = 'Write each as {"stage": 2, "param": "regParam", "values": [0, 0.1]}.';

const axisSchema = z.strictObject({
  stage: count,
  param: name.check(z.refine((param) => param !== 'stage')),
  values: z.array(scalar).check(z.minLength(1)),
});

export interface GridPoint {
  /** One for each axis. */
  values: Scalar[];
  configs: StageConfig[];
}

/** Every combination, with the last axis changing fastest. No axes give one point. */
export function gridPoints(configs: StageConfig[], axes: GridAxis[]): GridPoint[] {
  axes.forEach((axis, at) => checkAxis(axis, configs, axes.slice(0, at)));
  const size = axes.reduce((product, { values }) => product * new Set(values).size, 1);
  if (size > MOST_POINTS) {
    const message =
      `The grid has ${formatCount(size)} points, and the limit ` +
      `is ${formatCount(MOST_POINTS)}.`;
    throw new RoostError('usage', message, 'Take out an axis, or some of the values.');
  }
  let points: GridPoint[] = [{ values: [], configs }];
  for (const { stage, param, values } of axes) {
    points = points.flatMap((point) =>
      [...new Set(values)].map((value) => ({
        values: [...point.values, value],
        configs: point.configs.map((config, place) =>
          place === stage ? resolveStage({ ...config, [param]: value }) : config,
        ),
      })),
    );
  }
  return points;
}

function checkAxis(axis: GridAxis, configs: StageConfig[], earlier: GridAxis[]): void {
  const refuse = (problem: string, hint: string) =>
    new RoostError('usage', `Axis ${earlier.length + 1} of the grid ${problem}.`, hint);
  if (!axisSchema.safeParse(axis).success) {
    throw refuse('needs a stage, a parameter and at least one value', AXIS_HINT);
  }
  if (axis.stage >= configs.length) {
    const places = configs.map(({ stage }, place) => `${place} ${stage}`).join(', ');
    throw refuse(`is on stage ${axis.stage}, which is not there`, `They count from 0: ${places}.`);
  }
  if (axis.param === 'labelCol') {
    throw refuse(
      'changes the label',
      'Scores of different targets cannot be ranked. Run one after the other.',
    );
  }
  if (earlier.some(({ stage, param }) => stage === axis.stage && param === axis.param)) {
    throw refuse(`repeats ${axis.param}`, 'Put all its values on one axis.');
  }
}

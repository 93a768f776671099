import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { StageParams } from '../../../../core/contract/pipeline.ts';
import { RoostError } from '../../../../core/contract/errors.ts';
import type { Frame } from '../../../../core/ml/pipeline/frame.ts';
import { FEATURE_STAGES } from '../../../../core/ml/stages/features.ts';
import { frameOfColumns, quietContext, runStage } from '../../../support/stages.ts';

/** Written by tests/fixtures/make-spark-features.py. */
export const spark = JSON.parse(
  readFileSync(new URL('../../../fixtures/spark-features.json', import.meta.url), 'utf8'),
);

type Columns = Parameters<typeof frameOfColumns>[0];

export function run(
  name: string,
  input: Frame | Columns,
  params: StageParams = {},
  context = quietContext(),
) {
  const stage = FEATURE_STAGES.find(({ spec }) => spec.name === name)!;
  const frame = input.rows instanceof Uint32Array ? input : frameOfColumns(input as Columns);
  return runStage(stage, frame as Frame, params, context);
}

export function expectClose(actual: number[], expected: number[], tolerance = 1e-9) {
  expect(actual.length).toBe(expected.length);
  const errors = actual.map((value, at) => Math.abs(value - expected[at]));
  expect(Math.max(0, ...errors)).toBeLessThanOrEqual(tolerance);
}

/** The cause and the way out that a user would read. */
export function refusal(work: () => unknown): string {
  try {
    work();
  } catch (error) {
    if (error instanceof RoostError) return `${error.message} ${error.hint}`;
    throw error;
  }
  throw new Error('Nothing was refused.');
}

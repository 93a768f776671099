import type { PipelineParams } from '../../contract/analyses/pipeline.ts';
import { RoostError } from '../../contract/errors.ts';
import type { StageConfig } from '../../contract/pipeline.ts';
import type { Frame } from '../../ml/pipeline/frame.ts';
import { inputsOf } from '../../ml/pipeline/plan.ts';
import { stageNamed } from '../../ml/pipeline/registry.ts';
import { findColumn, namesIn } from '../../ml/pipeline/wiring.ts';
import { copyKey } from '../../ml/sentiment/clean.ts';
import { drawFor } from '../../ml/split.ts';
import { plainValues } from './rows.ts';
import type { Rows } from './rows.ts';

/** A row is `unlabelled` if the source has no answer for it. It is predicted all the same. */
export type Part = 'train' | 'validation' | 'test' | 'unlabelled';

export interface Split {
  parts: Part[];
  /** The fold in which each row validates. */
  folds: Uint8Array;
  validationShare: number;
  /** How many rows of a separate test source are also in the source. */
  copies: number;
}

export function splitRows(
  rows: Rows,
  configs: StageConfig[],
  answer: string | null,
  params: PipelineParams,
): Split {
  const { seed, grid, tuning } = params;
  const testShare = rows.own < rows.numbers.length ? 0 : params.testShare;
  const tunesOnSplit = grid.length > 0 && tuning === 'split';
  const validationShare = params.validationShare ?? (tunesOnSplit ? (1 - testShare) / 4 : 0);
  if (testShare + validationShare >= 1) {
    const message = 'testShare and validationShare leave no rows to train on.';
    throw new RoostError('usage', message, 'Lower them until their sum is below 1.');
  }
  const answers = plainValues(answer === null ? undefined : rows.frame.columns.get(answer));
  const folds = new Uint8Array(rows.numbers.length);
  const keys = keysOf(rows, configs, params.source === params.testSource);
  const parts = keys.map((key, place): Part => {
    const draw = drawFor(key, seed);
    folds[place] = ((draw - testShare) / (1 - testShare)) * params.folds;
    if (answers[place] === null) return 'unlabelled';
    if (place >= rows.own || draw < testShare) return 'test';
    return draw < testShare + validationShare ? 'validation' : 'train';
  });
  if (parts.every((part) => part === 'unlabelled')) {
    const hint = 'Choose another column to predict, or data that has it.';
    throw new RoostError('unsuitable', `No row has a value for ${answer}.`, hint);
  }
  const trained = new Set(rows.own < keys.length ? keys.slice(0, rows.own) : []);
  const copies = keys.slice(rows.own).filter((key) => trained.has(key)).length;
  return { parts, folds, validationShare, copies };
}

/** The places in the frame of the rows that are in those parts. */
export function placesIn(frame: Frame, parts: Part[], ...wanted: Part[]): Uint32Array {
  const places = Uint32Array.from(frame.rows.keys());
  return places.filter((place) => wanted.includes(parts[frame.rows[place] - 1]));
}

/** A row's key is the text that is cut into words, or else its `text`, or else its identity. */
function keysOf(
  { frame, ids, numbers, own }: Rows,
  configs: StageConfig[],
  isSameSource: boolean,
): string[] {
  const names = [...frame.columns.keys()];
  const worded = configs.flatMap((config, place) => {
    const isText = stageNamed(config.stage).spec.family === 'Text';
    return isText ? inputsOf(configs.slice(0, place), names, namesIn(config.inputCol)) : [];
  });
  const texts = (
    worded.length > 0
      ? names.filter((name) => worded.includes(name))
      : [findColumn(names, 'text') ?? '']
  )
    .map((name) => frame.columns.get(name))
    .filter((column) => column?.kind === 'text');
  return Array.from(numbers, (number, place) => {
    const text = texts.map(({ values }) => values[place] ?? '').join('\n');
    const unnamed = place < own || isSameSource ? `${number}` : `test ${number}`;
    return copyKey(text) || (ids?.[place] ?? unnamed);
  });
}

import type { FeatureInfo } from '../../contract/analyses/likes-features.ts';
import type { LikesParams } from '../../contract/analyses/likes.ts';
import { RoostError } from '../../contract/errors.ts';
import { countOf } from '../../contract/words.ts';
import { computeMoments } from '../linear/moments.ts';
import type { Moments } from '../linear/moments.ts';
import { fitScale, zScore } from '../linear/scaling.ts';
import type { Scale } from '../linear/scaling.ts';

/** The parameters that decide the moments. Every other one can change without reading a row. */
export const DATA_PARAMS = [
  'rows',
  'target',
  'targetScale',
  'logCounts',
  'testShare',
  'seed',
] as const;
export type DataParams = Pick<LikesParams, (typeof DATA_PARAMS)[number]>;

export interface RawFeature {
  name: string;
  kind: FeatureInfo['kind'];
  /** NaN where unknown. */
  values: Float64Array;
}

export interface LikesRows {
  ids: string[];
  heldOut: Uint8Array;
  target: Float64Array;
  features: RawFeature[];
}

/** How a raw value enters the model: perhaps as log(1 + x), and then z-scored. */
export interface Encoding extends Scale {
  logged: boolean;
}

export interface Feature extends Encoding {
  name: string;
  kind: FeatureInfo['kind'];
}

/** The rows boiled down to a size that does not grow with them. */
export interface LikesData {
  params: DataParams;
  features: Feature[];
  target: Encoding;
  targetIsConstant: boolean;
  train: Moments;
  test: Moments | null;
  /** Evenly spaced held-out rows, or training rows if none is held out, for drawing. */
  examples: { ids: string[]; target: Float64Array; features: Float64Array[] };
}

export interface PreparedLikes {
  data: LikesData;
  /** Numeric columns of `posts` that could be asked for as features. */
  otherColumns: string[];
}

const MOST_EXAMPLES = 1500;

export function encode(value: number, encoding: Encoding): number {
  return zScore(encoding.logged ? Math.log1p(value) : value, encoding);
}

export function decode(value: number, { mean, deviation, logged }: Encoding): number {
  const unscaled = mean + value * deviation;
  return logged ? Math.expm1(unscaled) : unscaled;
}

export function summariseRows(rows: LikesRows, params: DataParams): LikesData {
  const everyRow = new Uint32Array(rows.ids.length).map((_, row) => row);
  const train = everyRow.filter((row) => rows.heldOut[row] === 0);
  const test = everyRow.filter((row) => rows.heldOut[row] === 1);
  if (train.length === 0) {
    throw new RoostError(
      'unsuitable',
      `Holding out ${countOf(test.length, 'post')} leaves none to train on.`,
      'Lower the share held out (testShare), or add more posts.',
    );
  }

  const fit = (values: Float64Array, logged: boolean): Encoding => ({
    ...fitScale(logged ? values.map(Math.log1p) : values, train),
    logged,
  });
  const features = rows.features.map(({ name, kind, values }) => ({
    name,
    kind,
    ...fit(values, params.logCounts && kind === 'count'),
  }));
  const spread = fit(rows.target, params.targetScale === 'log');
  const target = params.targetScale === 'zscore' ? spread : { ...spread, mean: 0, deviation: 1 };

  const x = rows.features.map(({ values }, at) => values.map((raw) => encode(raw, features[at])));
  const y = rows.target.map((raw) => encode(raw, target));
  const shown = evenlySpaced(test.length > 0 ? test : train);
  const pick = (values: Float64Array) => Float64Array.from(shown, (row) => values[row]);
  return {
    params,
    features,
    target,
    targetIsConstant: spread.deviation === 0,
    train: computeMoments(x, y, train),
    test: test.length > 0 ? computeMoments(x, y, test) : null,
    examples: {
      ids: shown.map((row) => rows.ids[row]),
      target: pick(rows.target),
      features: rows.features.map(({ values }) => pick(values)),
    },
  };
}

function evenlySpaced(rows: Uint32Array): number[] {
  const length = Math.min(rows.length, MOST_EXAMPLES);
  return Array.from({ length }, (_, at) => rows[Math.floor((at * rows.length) / length)]);
}

import { rowCount } from '../features/matrix.ts';
import type { Matrix } from '../pipeline/frame.ts';
import { seededRandom } from '../random.ts';
import { diagonalise, rowSystems } from './als-system.ts';
import type { Basis, Weights } from './als-system.ts';
import { dotAt, lengthAt, normalise } from './dense.ts';
import type { Dense } from './dense.ts';
import { rowSize, transpose } from './sparse.ts';

export interface AlsSettings extends Weights {
  rank: number;
  maxIter: number;
  seed: number;
}

export interface Factors extends Weights {
  /** Positive, with a row for each user and a column for each item. */
  ratings: Matrix;
  users: Dense;
  items: Basis;
}

/**
 * Implicit-feedback alternating least squares (Hu, Koren and Volinsky, 2008), as Spark has it. Over
 * all pairs it lowers Σ c·(p − x·y)² + regParam·Σ n·|factors|², where c = 1 + alpha·r, p is 1 for a
 * rated pair and else 0, and n counts a user's or an item's ratings.
 */
export function fitAls(
  ratings: Matrix,
  settings: AlsSettings,
  onIteration?: (iteration: number, objective: number) => void,
): Factors {
  const { rank: size, maxIter, regParam, alpha } = settings;
  const byItem = transpose(ratings);
  const users = startingFactors(ratings, settings);
  const unturned = { size, values: new Float64Array(ratings.width * size) };
  for (let iteration = 1; ; iteration++) {
    solveSide(byItem, diagonalise(users), settings, unturned);
    const items = diagonalise(unturned);
    let objective = solveSide(ratings, items, settings, users);
    for (let item = 0; onIteration && item < ratings.width; item++) {
      objective += regParam * rowSize(byItem, item) * lengthAt(items, item) ** 2;
    }
    onIteration?.(iteration, objective);
    if (iteration >= maxIter) return { ratings, users, items, regParam, alpha };
  }
}

/** Gaussian vectors of length 1, by Box and Muller's transform. */
function startingFactors(ratings: Matrix, { rank, seed }: AlsSettings): Dense {
  const random = seededRandom(seed);
  const values = new Float64Array(rowCount(ratings) * rank).map((_, at) =>
    rowSize(ratings, Math.floor(at / rank)) === 0
      ? 0
      : Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()),
  );
  return normalise({ size: rank, values });
}

/** Gives the objective less the fixed side's penalty: at x = A⁻¹b, a row's part is Σ c − b·x. */
function solveSide(ratings: Matrix, fixed: Basis, weights: Weights, into: Dense): number {
  const { size } = fixed;
  const systemOf = rowSystems(ratings, fixed, weights);
  const b = new Float64Array(size);
  const x = new Float64Array(size);
  let objective = 0;
  for (let row = 0; row < rowCount(ratings); row++) {
    b.fill(0);
    for (let at = ratings.offsets[row]; at < ratings.offsets[row + 1]; at++) {
      const confidence = 1 + weights.alpha * ratings.values[at];
      const start = ratings.indices[at] * size;
      for (let i = 0; i < size; i++) b[i] += confidence * fixed.values[start + i];
      objective += confidence;
    }
    x.set(b);
    if (rowSize(ratings, row) > 0) systemOf(row)(x);
    into.values.set(x, row * size);
    objective -= dotAt(into, row, b);
  }
  return objective;
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { descend } from '../../../core/ml/linear/gradient-descent.ts';
import { solveLeastSquares } from '../../../core/ml/linear/least-squares.ts';
import { computeMoments, subsetMoments } from '../../../core/ml/linear/moments.ts';
import { outcomesForAlpha } from '../../../core/ml/linear/settings-map.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import { expectClose } from '../../support/results.ts';

const SEEDED = { seed: 1, numRuns: 40 };

/** Rows are `{x, y}`, where `x` begins with the intercept's 1. Some span several blocks. */
const studies = fc
  .record({
    seed: fc.nat(),
    count: fc.oneof(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1020, max: 2100 })),
    width: fc.integer({ min: 0, max: 6 }),
  })
  .map(({ seed, count, width }) => {
    const random = seededRandom(seed);
    const draw = () => 4 * random() - 2;
    const row = () => {
      const x = [1, ...Array.from({ length: width }, draw)];
      return { x, y: 3 * x.at(-1) + draw() };
    };
    const [train, heldOut] = [count, 7].map((length) => Array.from({ length }, row));
    return { train, heldOut, start: new Float64Array(width + 1).map(draw) };
  });

function momentsOf(rows) {
  const features = rows[0].x.slice(1).map((_, j) => Float64Array.from(rows, ({ x }) => x[j + 1]));
  return computeMoments(
    features,
    Float64Array.from(rows, ({ y }) => y),
    Uint32Array.from(rows.keys()),
  );
}

const errorOf = ({ x, y }, theta) => x.reduce((sum, value, j) => sum + value * theta[j], -y);
const costOver = (rows, theta) =>
  rows.reduce((sum, row) => sum + errorOf(row, theta) ** 2, 0) / (2 * rows.length);

function stepOver(rows, theta, alpha) {
  const errors = rows.map((row) => errorOf(row, theta));
  const slope = (j) => rows.reduce((sum, { x }, i) => sum + errors[i] * x[j], 0) / rows.length;
  return theta.map((value, j) => value - alpha * slope(j));
}

test('iterates and costs equal those of a descent over the rows, to 1e-9', () => {
  const alphas = fc.constantFrom(0.001, 0.01, 0.1, 0.6, 3);
  fc.assert(
    fc.property(studies, alphas, ({ train, heldOut, start }, alpha) => {
      const iterates = [];
      const settings = { alpha, sigma: 0, maxIterations: 25 };
      const descent = descend(momentsOf(train), momentsOf(heldOut), start, settings, (theta) =>
        iterates.push([...theta]),
      );
      const plain = [[...start]];
      while (plain.length <= descent.iterations) plain.push(stepOver(train, plain.at(-1), alpha));
      expectClose(iterates.flat(), plain.flat());
      expectClose(descent.theta, plain.at(-1));
      expectClose(
        descent.trainCosts,
        plain.map((theta) => costOver(train, theta)),
      );
      expectClose(
        descent.testCosts,
        plain.map((theta) => costOver(heldOut, theta)),
      );
    }),
    SEEDED,
  );
});

test('it stops where a descent over the rows would, and for the same reason', () => {
  const settings = fc.record({
    alpha: fc.constantFrom(0.01, 0.2, 1.1, 3),
    sigma: fc.constantFrom(1e-6, 1e-3, 0.1),
    maxIterations: fc.constantFrom(1, 10, 60),
  });
  const stops = new Set();
  fc.assert(
    fc.property(studies, settings, ({ train, start }, chosen) => {
      let [theta, iterations, stop] = [[...start], 0, 'limit'];
      while (stop === 'limit' && iterations < chosen.maxIterations) {
        const next = stepOver(train, theta, chosen.alpha);
        const gain = costOver(train, theta) - costOver(train, next);
        if (gain <= chosen.sigma) stop = gain < 0 ? 'diverged' : 'threshold';
        [theta, iterations] = [next, iterations + 1];
      }
      expect(descend(momentsOf(train), null, start, chosen)).toMatchObject({ stop, iterations });
      stops.add(stop);
    }),
    SEEDED,
  );
  expect(stops.size).toBe(3);
});

test('a gain of exactly sigma stops it', () => {
  // With y = 4 and alpha = 1/2, θ goes 0, 2, 3 and the cost 8, 2, 1/2.
  const train = momentsOf([{ x: [1], y: 4 }]);
  const settings = { alpha: 0.5, sigma: 1.5, maxIterations: 99 };
  expect(descend(train, null, new Float64Array(1), settings).trainCosts).toEqual([8, 2, 0.5]);
});

test('it converges just below 2/λmax and diverges just above', () => {
  // G is [[1, 0, 0], [0, 1, 1/2], [0, 1/2, 1]], whose largest eigenvalue is 3/2.
  const rows = [1, 1, 1, -1].flatMap((agree) =>
    [1, -1].map((sign) => ({ x: [1, sign, sign * agree], y: 5 + 2 * sign + sign * agree })),
  );
  const train = momentsOf(rows);
  const run = (share) =>
    descend(train, null, new Float64Array(3), {
      alpha: (share * 4) / 3,
      sigma: 0,
      maxIterations: 1e5,
    });
  expectClose(solveLeastSquares(train).steepest, 1.5);
  expect(run(1.001).stop).toBe('diverged');
  expect(run(0.999).stop).not.toBe('diverged');
  expectClose(run(0.999).theta, [5, 2, 1]);
});

test('rounding at the optimum is never taken for divergence', () => {
  fc.assert(
    fc.property(studies, ({ train, start }) => {
      const moments = momentsOf(train);
      const alpha = 1.9 / solveLeastSquares(moments).steepest;
      const { stop } = descend(moments, null, start, { alpha, sigma: 0, maxIterations: 3000 });
      expect(stop).not.toBe('diverged');
    }),
    SEEDED,
  );
});

test('the settings map equals a separate run for each sigma', () => {
  const sigmas = [1e-3, 10, 0, 1e-9, 0.1];
  fc.assert(
    fc.property(studies, fc.constantFrom(0.001, 0.3, 1.2, 1.6, 5), ({ train, start }, alpha) => {
      const moments = momentsOf(train);
      const separate = sigmas.map((sigma) => {
        const run = descend(moments, null, start, { alpha, sigma, maxIterations: 200 });
        const { stop, iterations } = run;
        return { alpha, sigma, stop, iterations, cost: run.trainCosts.at(-1) };
      });
      expect(outcomesForAlpha(moments, start, alpha, sigmas, 200)).toEqual(separate);
    }),
    SEEDED,
  );
});

test('a sub-matrix equals the moments of those features alone', () => {
  fc.assert(
    fc.property(studies, fc.shuffledSubarray([0, 1, 2, 3, 4, 5]), ({ train, start }, order) => {
      const kept = order.filter((feature) => feature < start.length - 1);
      const narrow = train.map(({ x, y }) => ({ x: [1, ...kept.map((at) => x[at + 1])], y }));
      expect(subsetMoments(momentsOf(train), kept)).toEqual(momentsOf(narrow));
    }),
    SEEDED,
  );
});

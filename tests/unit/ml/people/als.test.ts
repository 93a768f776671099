import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matrixOfRows } from '../../../../core/ml/features/matrix.ts';
import { diagonalise, rowSystems } from '../../../../core/ml/people/als-system.ts';
import { fitAls } from '../../../../core/ml/people/als.ts';
import { chooseSettings } from '../../../../core/ml/people/choose-settings.ts';
import { vectorAt } from '../../../../core/ml/people/dense.ts';
import { hitRate, splitPairs } from '../../../../core/ml/people/held-out.ts';
import { FAINT, modelLister, reasonFinder } from '../../../../core/ml/people/recommend.ts';
import { seededRandom } from '../../../../core/ml/random.ts';
import { expectClose } from '../../../support/results.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const dot = (a, b) => sum(Array.from(a, (value, at) => value * b[at]));

const problems = fc
  .record({
    seed: fc.nat(),
    users: fc.integer({ min: 1, max: 14 }),
    items: fc.integer({ min: 1, max: 12 }),
    rank: fc.integer({ min: 1, max: 8 }),
    regParam: fc.constantFrom(0, 0.01, 1, 1000),
    alpha: fc.constantFrom(0, 1, 40),
    maxIter: fc.integer({ min: 1, max: 8 }),
  })
  .map(({ users, items, ...settings }) => {
    const random = seededRandom(settings.seed);
    const count = () => (random() < 0.35 ? Math.ceil(5 * random()) : 0);
    const counts = Array.from({ length: users }, () => Array.from({ length: items }, count));
    return { counts, settings };
  });
const check = (holds) => fc.assert(fc.property(problems, holds), { seed: 3, numRuns: 150 });

/** Pair by pair. Each rated pair adds both its sides' penalties, which weighs them by their counts. */
function slowObjective(counts, { users, items, regParam, alpha }) {
  const costs = counts.flatMap((row, user) =>
    row.map((count, item) => {
      const [x, y] = [vectorAt(users, user), vectorAt(items, item)];
      const penalty = count > 0 ? regParam * (dot(x, x) + dot(y, y)) : 0;
      return (1 + alpha * count) * (Math.sign(count) - dot(x, y)) ** 2 + penalty;
    }),
  );
  return sum(costs);
}

test('the objective never rises, and is the sum over all pairs', () => {
  check(({ counts, settings }) => {
    const losses = [];
    const factors = fitAls(matrixOfRows(counts), settings, (_, loss) => losses.push(loss));
    expect(losses).toHaveLength(settings.maxIter);
    expectClose(losses.at(-1), slowObjective(counts, factors), 1e-6);
    losses.slice(1).forEach((loss, at) => expect(loss).toBeLessThan(losses[at] + 1e-6));
  });
});

test('no nudge to a user’s factors lowers the objective', () => {
  check(({ counts, settings }) => {
    const factors = fitAls(matrixOfRows(counts), settings);
    const least = slowObjective(counts, factors);
    const at = settings.seed % factors.users.values.length;
    for (const step of [0.001, -0.002]) {
      factors.users.values[at] += step;
      expect(slowObjective(counts, factors)).toBeGreaterThan(least - 1e-8);
    }
  });
});

test('a list has the best scores that the rule allows, then the most mentioned', () => {
  check(({ counts, settings }) => {
    const factors = fitAls(matrixOfRows(counts), settings);
    const selfOf = Int32Array.from(counts, (row, user) => (user < row.length ? user : -1));
    const excludeKnown = settings.seed % 2 === 0;
    const listFor = modelLister(factors, { top: 3, excludeKnown, selfOf });
    counts.forEach((row, user) => {
      const wanted = row
        .map((_, place) => {
          const score = dot(vectorAt(factors.users, user), vectorAt(factors.items, place));
          return { place, score: score < FAINT ? 0 : score, all: sum(counts.map((r) => r[place])) };
        })
        .filter(({ place, all }) => all > 0 && !(excludeKnown && (row[place] || place === user)))
        .sort((a, b) => b.score - a.score || b.all - a.all);
      const list = listFor(user);
      const scores = (some) => some.map(({ score }) => score);
      const own = list.map(({ place }) => wanted.find((one) => one.place === place));
      expectClose(scores(list), scores(wanted.slice(0, 3)));
      expectClose(scores(list), scores(own));
      own.forEach((one, at) => one.score === 0 && expect(one).toBe(wanted[at]));
    });
  });
});

test('the reasons are terms of the score, and one mentioned account makes all of it', () => {
  const counts = [
    [3, 0, 0, 0],
    [1, 2, 0, 0],
    [1, 1, 0, 1],
    [0, 0, 1, 1],
    [0, 1, 0, 2],
  ];
  const settings = { rank: 2, maxIter: 10, regParam: 0.1, alpha: 2, seed: 1 };
  const factors = fitAls(matrixOfRows(counts), settings);
  const rule = { top: 1, excludeKnown: true, selfOf: new Int32Array(5).fill(-1) };
  const list = modelLister(factors, rule)(0);
  expect(list[0].place).toBe(1);
  const score = expect.closeTo(list[0].score, 10);
  expect(reasonFinder(factors)(0, list)).toEqual([[{ place: 0, score }]]);
});

test('the tree gives the lists that trying every account gives', () => {
  const random = seededRandom(6);
  const count = (_, item) => Number(random() < 0.4 / Math.sqrt(1 + item));
  const counts = Array.from({ length: 150 }, () => Array.from({ length: 600 }, count));
  const settings = { rank: 5, maxIter: 3, regParam: 0.1, alpha: 5, seed: 1 };
  const factors = fitAls(matrixOfRows(counts), settings);
  const rule = { top: 5, excludeKnown: true, selfOf: Int32Array.from(counts.keys()) };
  const [byTree, byScan] = [true, false].map((forAll) => modelLister(factors, rule, forAll));
  expect([...counts.keys()].map(byTree)).toEqual([...counts.keys()].map(byScan));
});

describe('against Spark', () => {
  const spark = JSON.parse(
    readFileSync(new URL('../../../fixtures/spark-als.json', import.meta.url), 'utf8'),
  );
  const counts = Array.from({ length: spark.users }, () => new Array(spark.accounts).fill(0));
  for (const [user, item, count] of [...spark.train, ...spark.test]) counts[user][item] = count;
  const held = new Set(spark.test.map(([user, item]) => `${user} ${item}`));
  const selfOf = new Int32Array(spark.users).fill(-1);
  const split = splitPairs(matrixOfRows(counts), selfOf, (a, b) => held.has(`${a} ${b}`));
  const rate = (factors, excludeKnown) =>
    hitRate(split, modelLister(factors, { top: 5, excludeKnown, selfOf }));

  test.each(spark.cases)('the hit rate is at least 98% of its, at $settings', (one) => {
    const fits = [1, 2, 3].map((seed) => fitAls(split.train, { ...one.settings, seed }));
    const mean = (excludeKnown) => sum(fits.map((fit) => rate(fit, excludeKnown))) / fits.length;
    expect(mean(false)).toBeGreaterThan(0.98 * one.hitRates.allowed);
    expect(mean(true)).toBeGreaterThan(0.98 * one.hitRates.excluded);
  });

  test.each(spark.cases)('its item factors give its scores, at $settings', (one) => {
    const { rank, alpha } = one.settings;
    const items = diagonalise({ size: rank, values: Float64Array.from(one.items.flat()) });
    const systemOf = rowSystems(split.train, items, one.settings);
    one.firstUsers.forEach((theirs, user) => {
      const own = spark.train.filter((triple) => triple[0] === user);
      const x = new Float64Array(rank).map((_, i) =>
        sum(own.map(([, item, count]) => (1 + alpha * count) * vectorAt(items, item)[i])),
      );
      systemOf(user)(x);
      expectClose(
        one.items.map((_, item) => dot(x, vectorAt(items, item))),
        one.items.map((y) => dot(theirs, y)),
        1e-4,
      );
    });
  });

  test('validation keeps what is given, and leaves a rank that only memorises', () => {
    const asked = { rank: null, regParam: 0.01, alpha: 1, maxIter: 5, seed: 1 };
    const rule = { top: 5, excludeKnown: true, selfOf };
    const chosen = chooseSettings(split.train, rule, asked, () => {});
    // The data has six groups.
    expect(chosen).toEqual({ ...asked, rank: 8 });
  });
});

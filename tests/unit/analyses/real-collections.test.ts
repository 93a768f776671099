import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { likesSpec } from '../../../core/contract/analyses/likes.ts';
import { rowsOf } from '../../../core/contract/table.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import { hasRealData, NO_REAL_DATA, realFile } from '../../support/real-data.ts';
import { analyse, codesOf, column } from '../../support/results.ts';

const STOCKNET = 'v1/stocknet.jsonl.gz';
const AUDIENCE = likesSpec.presets.audience.params;
const answers = hasRealData ? JSON.parse(readFileSync(realFile('expected.json'), 'utf8')) : {};
const files = Object.keys(answers).filter((file) => file.startsWith('v1/'));

describe.skipIf(!hasRealData)(`real collections${hasRealData ? '' : ` (${NO_REAL_DATA})`}`, () => {
  const workspaces = new Map();
  beforeAll(async () => {
    for (const file of files) {
      workspaces.set(file, createWorkspace(''));
      await importFiles(workspaces.get(file), [realFile(file)], () => {});
    }
  });
  afterAll(() => workspaces.forEach((db) => db.close()));

  test.each(files)('the retweet network of %s is the one that NetworkX finds', (file) => {
    const { topInDegree, ...counts } = answers[file].retweetNetwork;
    const { metrics, tables } = analyse(workspaces.get(file), 'network');
    const [ids, inDegrees] = ['id', 'in_degree'].map((name) => column(tables.nodes, name));
    const descending = (values) => [...values].sort((a, b) => b - a);
    const weights = column(tables.edges, 'weight');
    expect(metrics).toMatchObject(counts);
    expect(Object.fromEntries(ids.map((id, at) => [id, inDegrees[at]]))).toMatchObject(topInDegree);
    expect(descending(inDegrees).slice(0, 3)).toEqual(descending(Object.values(topInDegree)));
    expect(weights.reduce((sum, weight) => sum + weight, 0)).toBe(
      answers[file].retweetsWithOriginal,
    );
  });

  test.each(files)(
    'the itemsets and co-retweet pairs of %s are those counted in Python',
    (file) => {
      const { metrics, tables } = analyse(workspaces.get(file), 'patterns');
      const itemsets = Object.fromEntries(rowsOf(tables.itemsets));
      expect({ baskets: metrics.baskets, itemsets }).toEqual(answers[file].settings);
      const { edges } = analyse(workspaces.get(file), 'network', { kind: 'coordination' }).metrics;
      expect(edges).toBe(answers[file].coRetweetPairs);
      if (answers[file].retweetsWithOriginal === 0) return;
      expect(analyse(workspaces.get(file), 'coordination').metrics.pairs).toBe(edges);
    },
  );

  test.each([STOCKNET, 'v1/ieeevis-2020.dump.bz2'])(
    'the default recommendations of %s beat the most mentioned',
    (file) => {
      const { metrics } = analyse(workspaces.get(file), 'recommend', { lists: false });
      expect(metrics.hitRate).toBeGreaterThan(metrics.baselineHitRate);
    },
  );

  const liked = files.filter((file) => answers[file].sumOfLikes > 0);
  test.each(liked)('the default model of %s sees every like', (file) => {
    const counts = column(
      analyse(workspaces.get(file), 'likes').tables.predictions,
      'actual_count',
    );
    expect(counts.reduce((sum, count) => sum + count, 0)).toBe(answers[file].sumOfLikes);
  });

  test('on StockNet, audience stops early and loses to the baseline until it is fixed', () => {
    const result = analyse(workspaces.get(STOCKNET), 'likes', AUDIENCE);
    expect(result.metrics.rows).toBe(answers[STOCKNET].embedded);
    expect(codesOf(result)).toEqual(['stopped-early', 'worse-than-baseline']);
    const fixed = { ...AUDIENCE, ...result.warnings[0].fix.params };
    expect(analyse(workspaces.get(STOCKNET), 'likes', fixed).warnings).toEqual([]);
  });

  test('on all of StockNet, audience has the baseline and optimum that NumPy finds', () => {
    const { metrics } = analyse(workspaces.get(STOCKNET), 'likes', { ...AUDIENCE, testShare: 0 });
    expect(metrics.baselineCost).toBeCloseTo(0.5, 9);
    // numpy.linalg.lstsq on each embedded post as seen with its most likes.
    expect(metrics.optimumCost).toBeCloseTo(0.492169, 6);
  });

  test('on StockNet, the default converges and beats the baseline', () => {
    const { metrics, warnings } = analyse(workspaces.get(STOCKNET), 'likes');
    expect(warnings).toEqual([]);
    expect(metrics.trainCost).toBeCloseTo(metrics.optimumCost, 6);
    expect(metrics.testCost).toBeLessThan(metrics.testBaselineCost);
  });
});

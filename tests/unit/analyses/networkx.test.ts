import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { rowsOf } from '../../../core/contract/table.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import cases from '../../fixtures/networkx.json' with { type: 'json' };
import { edgeList, workspaceOf } from '../../support/networks.ts';
import { hasRealData, NO_REAL_DATA, realFile } from '../../support/real-data.ts';
import { analyse, column, expectClose } from '../../support/results.ts';

function groupsOf(keys, values) {
  return [...new Set(keys)].map((key) => values.filter((_, at) => keys[at] === key));
}

describe.each(cases)(
  'random graph %#',
  ({ rows, ids, columns, components, modularity, routes }) => {
    const run = async (params) =>
      analyse(await workspaceOf({ 'graph.csv': edgeList(rows) }), 'network', params);

    test('every measure is NetworkX’s, and modularity is no lower', async () => {
      const { tables, metrics } = await run({});
      expect(column(tables.nodes, 'id')).toEqual(ids);
      for (const name of Object.keys(columns))
        expectClose(column(tables.nodes, name), columns[name]);
      expect(groupsOf(column(tables.nodes, 'component'), ids)).toEqual(components);
      expect(metrics.modularity).toBeGreaterThan(modularity - 1e-9);
    });

    test.each(routes)('so are distances and paths, with directed $directed', async (route) => {
      const { from, to, directed, hops, paths } = route;
      const { tables, metrics } = await run({ from, to, directed, landmarks: [to] });
      const distances = Array.from(rowsOf(tables.distances), ([id, , count]) => [id, count]);
      expect(Object.fromEntries(distances)).toEqual(hops);
      expect(groupsOf(column(tables.paths, 'path'), column(tables.paths, 'id'))).toEqual(paths);
      expect(metrics).toMatchObject({ hops: hops[from], paths: paths.length });
    });
  },
);

describe.skipIf(!hasRealData)(`real edge lists${hasRealData ? '' : ` (${NO_REAL_DATA})`}`, () => {
  test.each(['graphs/wiki-Vote.txt', 'graphs/political-retweets.edges.gz'])(
    '%s has the nodes, edges and triangles that NetworkX finds',
    async (file) => {
      const answers = JSON.parse(readFileSync(realFile('expected.json'), 'utf8'));
      const db = createWorkspace('');
      onTestFinished(() => void db.close());
      await importFiles(db, [realFile(file)], () => {});
      const { metrics, warnings } = analyse(db, 'network');
      expect(metrics).toMatchObject(answers[file]);
      expect(warnings).toEqual([]);
    },
  );
});

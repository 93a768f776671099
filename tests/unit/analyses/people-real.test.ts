import { expect, test } from 'vitest';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import { hasRealData, NO_REAL_DATA, realFile } from '../../support/real-data.ts';
import { analyse } from '../../support/results.ts';

test('the default recommendations beat the most mentioned on ieeevis', async ({ skip }) => {
  skip(!hasRealData, NO_REAL_DATA);
  const db = createWorkspace('');
  await importFiles(db, [realFile('v1/ieeevis-2020.dump.bz2')], () => {});
  const { metrics } = analyse(db, 'recommend', { lists: false });
  db.close();
  expect(metrics.hitRate).toBeGreaterThan(metrics.baselineHitRate);
}, 120_000);

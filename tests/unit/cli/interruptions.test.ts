import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { startRoost } from '../../support/command-line.ts';
import { workspaceOf } from '../../support/engine.ts';
import { ENDLESS, livelyPosts } from '../../support/results.ts';
import { scratchFile, tweet } from '../../support/tweets.ts';

async function expectTidyInterrupt({ child, ended, folder }, isUnderWay) {
  await vi.waitUntil(isUnderWay, { timeout: 60_000, interval: 2 });
  child.kill('SIGINT');
  expect((await ended).signal).toBe('SIGINT');
  expect(readdirSync(folder)).toEqual([]);
}

test('a reader that has had enough ends the command quietly, with the workspace closed', async () => {
  const path = await workspaceOf([tweet(1)]);
  const query = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n';
  const { child, ended } = startRoost('sql', path, query);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 0, stderr: '' });
  expect(readdirSync(dirname(path))).toEqual(['study.roost']);
});

describe.skipIf(process.platform === 'win32')('Ctrl-C', () => {
  test('ends a runaway query, and leaves no temporary workspace', async () => {
    // The warning about the cut line shows that the import is over.
    const started = startRoost('sql', scratchFile([tweet(1), '{"cut']), `SELECT ${ENDLESS}`);
    await expectTidyInterrupt(started, () => started.output.stderr.includes('warning'));
  });

  test.each([
    ['workspace', () => ['import', 'study.roost', scratchFile(livelyPosts(5000))]],
    ['sample', () => ['sample', 'large.jsonl', '--posts', '100000']],
  ])('leaves no half-written %s', async (_, command) => {
    const started = startRoost(...command());
    await expectTidyInterrupt(started, () => readdirSync(started.folder).length > 0);
  });
});

import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openWorkspace } from '../../../core/store/workspace.ts';
import { expectFailure, roost, roostJson } from '../../support/command-line.ts';
import { workspaceOf } from '../../support/engine.ts';
import { livelyPosts } from '../../support/results.ts';
import { scratchFile } from '../../support/tweets.ts';

test('runs are listed, shown, compared, rerun and deleted', async () => {
  const path = await workspaceOf(livelyPosts(200));
  const first = await roostJson('run', path, 'likes', '--set', 'alpha=0.1');
  await roost('run', path, 'likes', '--set', 'alpha=0.2', '--no-history');
  await roost('run', path, 'likes', '--set', 'alpha=0.05', '--where', "text <> '\x1b[2J'");
  const history = (...args) => roostJson('history', path, ...args);

  const { stdout } = await roost('history', path);
  expect(stdout).toMatch(/^Run .*\n2 +likes .*text <> '\uFFFD\[2J'\n1 +likes .*All posts\n$/);
  const { params, metrics } = first;
  expect(await history('show', '1')).toMatchObject({ params, metrics, changedInputs: [] });
  expect((await roost('history', path, 'compare', '1', '2')).stdout).toMatch(
    /^The selection and alpha changed[^]*Learning rate \(alpha\) +0.1 +0.05/,
  );
  expect(await history('rerun', '2')).toMatchObject({ id: 2, isSame: true });
  expect((await history('command', '1')).command).toMatch(/^roost run .* likes .*--set alpha=0.1 /);
  await history('delete', '1');
  expect(await history()).toMatchObject([{ id: 2 }]);
});

test('a wrong call says how to find a run', async () => {
  const path = await workspaceOf(livelyPosts(10));
  await expectFailure(['history', path, 'show', '7'], 2, 'The history has no run 7.');
  await expectFailure(['history', path, 'show', 'last'], 2, `"last" is not a run's number.`);
  await expectFailure(['history', path, 'compare', '1'], 2, 'compare takes 2 runs.');
});

test('a busy workspace costs a warning, and not the result', async () => {
  const path = await workspaceOf(livelyPosts(200));
  const other = openWorkspace(path, 'write');
  other.exec('BEGIN IMMEDIATE');
  const { stdout, stderr } = await roost('run', path, 'likes', '--json').finally(() =>
    other.close(),
  );
  expect(stderr).toContain('warning [not-recorded]');
  expect(stdout).not.toContain('not-recorded');
  expect(JSON.parse(stdout).metrics.rows).toBeGreaterThan(0);
});

test.skipIf(process.platform === 'win32')(
  'a read-only workspace from before the history gives its result, and is left as it was',
  async () => {
    const fixture = readFileSync(new URL('../../fixtures/version-3.roost.gz', import.meta.url));
    const path = scratchFile(gunzipSync(fixture), 'study.roost');
    const bytes = readFileSync(path);
    chmodSync(path, 0o444);
    chmodSync(dirname(path), 0o777);
    const from = (module) => `await import(${JSON.stringify(new URL(module, import.meta.url))})`;
    // Permissions do not bind root, so the child loads its code and then becomes nobody.
    const script = `
      const { runCommand } = ${from('../../../cli/commands/run.ts')};
      const { historyCommand } = ${from('../../../cli/commands/history.ts')};
      (${from('../../../core/store/workspace.ts')}).createWorkspace('').close();
      if (process.getuid() === 0) process.setuid(65534);
      await runCommand(process.argv[1], 'likes', { engine: 'local' });
      await historyCommand(process.argv[1], 'list', [], {});`;
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--input-type=module', '-e', script, path],
      { encoding: 'utf8' },
    );
    expect(status, stderr).toBe(0);
    expect(stdout).toContain('coefficients');
    expect(stderr).toMatch(/not-recorded.*is read-only[^]*The history has no runs/);
    expect(readdirSync(dirname(path))).toEqual(['study.roost']);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  },
);

import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

// The files exist only in memory, where the type checker cannot see them.
const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

async function rulesBroken(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

test.each([
  ['renderer/a/b.ts', '../../core/store/workspace.ts'],
  ['renderer/a.ts', '../core/engine/engine.ts'],
  ['renderer/a.ts', '../core/contract/../files/grants.ts'],
  ['renderer/a.ts', '../electron/ipc-names.ts'],
  ['renderer/a.ts', 'node:fs'],
  ['renderer/a.ts', 'electron/renderer'],
  ['core/ml/a.ts', '../store/workspace.ts'],
  ['core/ml/a.ts', 'fs'],
  ['core/graph/a.ts', 'better-sqlite3'],
  ['core/contract/a.ts', '../ml/random.ts'],
  ['core/kernels/a.ts', '../ml/random.ts'],
  ['core/store/a.ts', '../analyses/registry.ts'],
  ['core/analyses/a.ts', '../engine/engine.ts'],
  ['core/engine/a.ts', '../hosting/assets.ts'],
  ['core/engine/a.ts', '../../cli/output.ts'],
  ['core/engine/a.ts', 'electron'],
  ['electron/a.ts', '../cli/output.ts'],
  ['cli/a.ts', '../renderer/main.ts'],
])('%s may not import %s', async (file, source) => {
  for (const form of [`import '${source}'`, `export * from '${source}'`, `import('${source}')`]) {
    expect(await rulesBroken(file, form)).toEqual(['roost/import-direction']);
  }
});

test.each([
  ['renderer/a/b.ts', '../../core/ml/random.ts'],
  ['renderer/a.ts', '../core/contract/host.ts'],
  ['core/graph/a.ts', 'graphology'],
  ['core/analyses/a.ts', '../store/workspace.ts'],
  ['core/engine/a.ts', '../analyses/registry.ts'],
  ['electron/a.ts', 'electron'],
  ['cli/a.ts', '../core/engine/engine.ts'],
])('%s may import %s', async (file, source) => {
  expect(await rulesBroken(file, `import '${source}'`)).toEqual([]);
});

test('components obey the direction too, and cannot turn text into markup', async () => {
  const component = `<script lang="ts">import 'node:fs'; let { text } = $props();</script>{@html text}`;
  expect(await rulesBroken('renderer/A.svelte', component)).toEqual([
    'roost/import-direction',
    'svelte/no-at-html-tags',
  ]);
});

test.each(['document.title', 'process.pid'])('pure code may not use %s', async (use) => {
  const broken = await rulesBroken('core/ml/a.ts', `export const value = ${use};`);
  expect(broken).toEqual(['no-restricted-globals']);
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectFailure, roost, roostJson } from '../../support/command-line.ts';
import { workspaceOf } from '../../support/engine.ts';
import { scratchFile, scratchFolder, tweet } from '../../support/tweets.ts';

test('import counts every record, and warns on standard error', async () => {
  const workspace = join(scratchFolder(), 'study.roost');
  const file = scratchFile([tweet(1), tweet(1), { limit: { track: 1 } }, '{"cut', tweet(2)]);
  expect(await roostJson('import', workspace, file)).toMatchObject({
    ...{ records: 5, added: 2, duplicates: 1, skipped: 1, rejected: 1 },
    sources: [{ file: 'posts.jsonl', format: 'twitter-v1', encoding: 'utf-8' }],
    warnings: [{ code: 'records-rejected' }],
  });

  const more = [scratchFile([tweet(2), '{"cut', tweet(3)]), scratchFile([tweet(4)])];
  const { stdout, stderr } = await roost('import', workspace, ...more);
  expect(stdout).toContain('  line 2: ');
  expect(stdout).toContain('In all: 4 records, 2 added, 1 duplicate, 0 skipped, 1 rejected');
  expect(stdout).not.toContain('warning');
  expect(stderr).toMatch(/^warning \[records-rejected\]/);
});

test('a failed import makes no workspace', async () => {
  const folder = scratchFolder();
  const files = [scratchFile([tweet(1)]), scratchFile('Not posts', 'notes.txt')];
  await expectFailure(['import', join(folder, 'study.roost'), ...files], 1, 'notes.txt');
  expect(readdirSync(folder)).toEqual([]);
});

test('sample writes as many posts as asked, and follows the seed', async () => {
  const written = async (seed) => {
    const { folder } = await roost('sample', 'a.jsonl', '--posts', '40', '--seed', seed);
    return readFileSync(join(folder, 'a.jsonl'), 'utf8');
  };
  const [first, again, other] = await Promise.all(['1', '1', '2'].map(written));
  expect(first.trimEnd().split('\n')).toHaveLength(40);
  expect([again === first, other === first]).toEqual([true, false]);
});

test('sample does not write over a workspace', async () => {
  await expectFailure(['sample', await workspaceOf([tweet(1)])], 1, 'would destroy it');
});

test('analyses lists them, and the parameters and presets of one', async () => {
  expect((await roost('analyses')).stdout).toMatch(/^likes .*\nnetwork /);
  expect((await roost('analyses', 'likes')).stdout).toMatch(
    /testShare: .*default: 0.2[^]*audience: /,
  );
  expect((await roostJson('analyses')).map(({ name }) => name)).toContain('network');
  expect(await roostJson('analyses', 'likes')).toMatchObject({
    parameters: { seed: { default: 42 } },
    presets: { basic: { params: { alpha: 0.01, sigma: 0.001 } } },
  });
});

test('help and the version go to standard output', async () => {
  expect((await roost('--help')).stdout).toMatch(/serve[^]*import[^]*sql[^]*run[^]*sample/);
  expect((await roost('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  ['imprt', 2, 'no command or file "imprt"'],
  ['import a.roost', 2, 'missing required argument'],
  ['analyses --colour', 2, 'unknown option'],
  ['analyses nothing', 2, 'Choose from: likes'],
  ['sample a.jsonl --posts 1.5', 2, 'whole number'],
  ['sample a.jsonl --posts 0', 2, 'from 1 to'],
  ['run a.roost likes --set alpha=-1', 2, 'above 0'],
  ['run a.roost likes --engine spark', 2, '--engine local'],
  ['run a.roost likes', 1, 'no such file'],
  ['sample absent/a.jsonl', 1, 'no such file or folder'],
])('"roost %s" exits with %i', (line, code, words) => expectFailure(line.split(' '), code, words));

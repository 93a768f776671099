import { execFile, spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildRecipe } from '../../../cli/recipe.ts';
import { ANALYSES } from '../../../core/analyses/registry.ts';
import { encodeModel } from '../../../core/analyses/score/model-file.ts';
import { conditionOf } from '../../../core/contract/chips.ts';
import { commandFor } from '../../../core/contract/history/command.ts';
import { recipeOf } from '../../../core/contract/history/stored-run.ts';
import { runForHistory } from '../../../core/engine/history/recorded-run.ts';
import { importInto } from '../../../core/ingest/import-files.ts';
import { writeSample } from '../../../core/sample/write-sample.ts';
import { listRuns, readRun } from '../../../core/store/history/read-runs.ts';
import { writeRun } from '../../../core/store/history/write-runs.ts';
import { writeModel } from '../../../core/store/models.ts';
import { changeWorkspace, readWorkspace } from '../../../core/store/workspace.ts';
import { scratchFile, scratchFolder } from '../../support/tweets.ts';

const MAIN = join(import.meta.dirname, '../../../cli/main.ts');
const AWKWARD = `it's "so" $(exit 1) \`x\` $HOME %PATH% ‘a’ ; & | * !! \\ <b> \u202eשלום 猫 🐈`;
const SHELLS = [
  { shell: 'posix', program: 'sh', flags: [] },
  { shell: 'powershell', program: 'pwsh', flags: ['-NoProfile', '-File'] },
].filter(
  ({ program }) => process.platform !== 'win32' && spawnSync(program, ['-c', 'exit']).status === 0,
);

/** Runs a script in which `roost` starts this program, and gives what it printed. */
async function through({ program, flags }, script, roost) {
  const launcher = scratchFile(`#!/bin/sh\nexec "$NODE" "$ROOST" "$@"\n`, 'roost');
  chmodSync(launcher, 0o755);
  const PATH = dirname(launcher) + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, NODE: process.execPath, ROOST: roost };
  const file = scratchFile(script, 'script.ps1');
  return (await promisify(execFile)(program, [...flags, file], { env })).stdout;
}

describe.each(SHELLS)('$shell', (host) => {
  test('any text in a recipe arrives as it was', async () => {
    const piece = fc.constantFrom(
      ...AWKWARD.split(' '),
      ' ',
      ',',
      '=',
      '-',
      '--',
      'null',
      '#',
      '@',
      '~',
      '\n',
    );
    const text = fc.oneof(
      { weight: 8, arbitrary: fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('')) },
      { weight: 1, arbitrary: fc.string({ unit: 'binary-ascii' }) },
    );
    const given = fc.record({
      from: text,
      landmarks: fc.array(text, { maxLength: 2 }),
      where: text,
    });
    const recipes = fc.sample(given, { numRuns: 40, seed: 7 }).map(({ where, ...params }) => {
      const { params: defaults } = buildRecipe('network', {});
      return { analysis: 'network', params: { ...defaults, ...params }, where: where || null };
    });
    const echo = scratchFile(
      `const args = process.argv.slice(2);
       const piped = args[2] === '-' ? require('node:fs').readFileSync(0, 'utf8') : null;
       console.log(JSON.stringify({ args, piped }));`,
      'echo.cjs',
    );
    const path = `/data/${AWKWARD}.roost`;
    const script = recipes.map((recipe) => commandFor(path, recipe, host.shell)).join('\n');
    const calls = (await through(host, script, echo))
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const arrived = calls.map(({ args: [, workspace, analysis, ...options], piped }) => {
      expect(workspace).toBe(path);
      const after = (flag) => options.filter((_, at) => at % 2 === 1 && options[at - 1] === flag);
      return piped === null
        ? buildRecipe(analysis, { set: after('--set'), where: after('--where')[0] })
        : JSON.parse(piped);
    });
    expect(arrived).toEqual(recipes);
    expect(new Set(calls.map(({ piped }) => piped === null)).size).toBe(2);
  });

  test(
    'the command of every analysis gives the same numbers and rows',
    { timeout: 300_000 },
    async () => {
      const folder = scratchFolder();
      const path = join(folder, `it's a "study" $x.roost`);
      await writeSample(join(folder, 'posts.jsonl'), { posts: 800, seed: 1 }, () => {});
      await importInto(path, [join(folder, 'posts.jsonl')], () => {});
      const chips = [
        { is: 'range', field: 'likes', from: 0, below: 500, label: 'Few likes' },
        { is: 'search', text: 'the "of a"', label: 'Search', not: true },
        { is: 'value', field: 'client', value: AWKWARD, label: AWKWARD, not: true },
      ];
      const given = {
        pipeline: {
          preset: 'conversation',
          set: ['grid=[{"stage":3,"param":"maxIter","values":[2,3]}]'],
        },
        topics: { set: ['maxIter=5'] },
        score: { set: [`model=${AWKWARD}`] },
      };
      for (const { name } of ANALYSES) {
        const options = { ...given[name], where: conditionOf(chips) };
        const stored = await changeWorkspace(path, (db) => {
          const { result, record } = runForHistory(db, buildRecipe(name, options), () => {});
          if (name === 'topics') writeModel(db, AWKWARD, encodeModel(result.model, result.metrics));
          return readRun(db, writeRun(db, record(chips)));
        });
        const command = commandFor(path, recipeOf(stored), host.shell);
        const { metrics, params } = JSON.parse(await through(host, `${command} --json`, MAIN));
        expect({ metrics, params }, name).toEqual({
          metrics: stored.metrics,
          params: stored.params,
        });
        // The command recorded its run too, which any other row would have made a second entry.
        const [latest, ...others] = readWorkspace(path, (db) => listRuns(db, name));
        expect([latest.id, latest.ranAt > stored.ranAt, others], name).toEqual([
          stored.id,
          true,
          [],
        ]);
      }
    },
  );
});

// Usage: node tests/bench/sentiment.ts quality [METHOD…]      trained and tested on SemEval
//        node tests/bench/sentiment.ts size [POSTS|WORKSPACE]   time and memory
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runRecipe } from '../../core/analyses/registry.ts';
import type { Params } from '../../core/contract/parameters.ts';
import { openWorkspace } from '../../core/store/workspace.ts';
import { hasRealData, NO_REAL_DATA, realFile } from '../support/real-data.ts';

const LEAST_MACRO_RECALL = 0.65;
const MOST_MEGABYTES = 2000;

const [mode, ...rest] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'roost-bench-'));
const workspace = join(folder, 'bench.roost');

/** In a process of its own, so that its memory is not counted. */
function roost(...call: string[]) {
  execFileSync(process.execPath, [join(import.meta.dirname, '../../cli/main.ts'), ...call], {
    stdio: 'pipe',
  });
}

function measure(params: Params, path = workspace) {
  const db = openWorkspace(path, 'read');
  const before = process.cpuUsage();
  const { metrics, seconds, warnings } = runRecipe(
    db,
    { analysis: 'sentiment', params },
    () => {},
  ).summary;
  const { user, system } = process.cpuUsage(before);
  db.close();
  const megabytes = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6);
  const codes = warnings.map(({ code }) => code);
  console.log({
    ...params,
    ...metrics,
    warnings: codes,
    seconds,
    cpuSeconds: (user + system) / 1e6,
    megabytes,
  });
  return { metrics, megabytes };
}

function quality(methods: string[]): boolean {
  if (!hasRealData) throw new Error(`This ${NO_REAL_DATA}.`);
  roost(
    'import',
    workspace,
    realFile('sentiment/semeval-train'),
    realFile('sentiment/semeval-test.tsv'),
  );
  const passes = methods.map((method) => {
    const { metrics } = measure({ method, source: 'semeval_train', testSource: 'semeval_test' });
    return method !== 'default' || Number(metrics.macroRecall) >= LEAST_MACRO_RECALL;
  });
  return passes.every(Boolean);
}

function size(posts: string): boolean {
  if (posts.endsWith('.roost')) return measure({}, posts).megabytes <= MOST_MEGABYTES;
  const file = join(folder, 'sample.jsonl.gz');
  roost('sample', file, '--posts', posts);
  roost('import', workspace, file);
  return measure({}).megabytes <= MOST_MEGABYTES;
}

try {
  if (mode !== 'quality' && mode !== 'size') throw new Error('Choose quality or size.');
  const passed =
    mode === 'size' ? size(rest[0] ?? '1000000') : quality(rest.length > 0 ? rest : ['default']);
  console.log(passed ? 'It meets its target.' : 'It misses its target.');
  process.exitCode = passed ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true });
}

// Patterns and coordination on a large sample, then with viral posts added to a copy of it.
// Usage: npm run bench:patterns -- [POSTS or WORKSPACE]
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importInto } from '../../core/ingest/import-files.ts';
import { writeSample } from '../../core/sample/write-sample.ts';
import { readWorkspace } from '../../core/store/workspace.ts';
import { timed } from './timed.ts';

const CROWD = 100_000;
const ROOT = new URL('../../', import.meta.url);
const JOB = `const { TASKS } = await import('${new URL('core/engine/tasks.ts', ROOT)}');
  const { minePatterns } = await import('${new URL('core/ml/patterns/mine.ts', ROOT)}');
  const [task, input] = [process.argv[1], JSON.parse(process.argv[2])];
  const refusal = (error) => {
    if (error.code !== 'unsuitable') throw error;
    return error.message + ' ' + error.hint;
  };
  const found = await TASKS[task](input, () => {}).catch(refusal);
  if (task !== 'prepare') console.log(' ', JSON.stringify(found.metrics ?? found.total ?? found));
  else for (const minSupport of [0.01, found.minSupport, found.minSupport, 0]) {
    const started = performance.now();
    let outcome;
    try {
      const thresholds = { minSupport, minConfidence: 0.3, maxItemsets: 50_000 };
      outcome = minePatterns(found, thresholds).metrics;
    } catch (error) {
      outcome = refusal(error);
    }
    const time = Math.round(performance.now() - started);
    console.log('  slider at', minSupport, 'takes', time, 'ms', JSON.stringify(outcome));
  }
  const { user, system } = process.cpuUsage();
  console.log(' ', ((user + system) / 1e6).toFixed(1), 's of CPU');`;

const folder = mkdtempSync(join(tmpdir(), 'roost-bench-'));
const workspace = join(folder, 'study.roost');
const quiet = () => {};

/** As the window's job does it, with the result file. */
function run(analysis, params, task = 'run', items = []) {
  const input = { workspace, recipe: { analysis, params }, file: join(folder, 'result'), items };
  const args = ['--input-type=module', '--eval', JOB, task, JSON.stringify(input)];
  process.stdout.write(timed(`${task} ${analysis} ${JSON.stringify(params)}`, args).printed);
}

/** Every call has the same crowd retweet a new post within one minute. */
async function addViralPost(number) {
  const known = readWorkspace(workspace, (db) =>
    db.prepare(`SELECT id FROM users ORDER BY id LIMIT ${CROWD}`).pluck().all(),
  );
  const post = (id, author, second) => ({
    id_str: `${number}${String(id).padStart(8, '0')}`,
    created_at: new Date(Date.UTC(2020, 0, number, 0, 0, second)).toISOString(),
    text: `Viral post ${number}`,
    user: { id_str: author },
  });
  const lines = Array.from({ length: CROWD }, (_, at) => {
    const retweet = post(at + 1, known[at] ?? `7${at}`, at % 60);
    return JSON.stringify({ ...retweet, retweeted_status: post(0, '1', 0) });
  });
  const file = join(folder, `viral-${number}.jsonl`);
  writeFileSync(file, lines.join('\n'));
  await importInto(workspace, [file], quiet);
  console.log(`With viral post ${number}, retweeted ${CROWD} times in a minute:`);
}

try {
  const [given = '1000000'] = process.argv.slice(2);
  if (/^\d+$/.test(given)) {
    const file = join(folder, 'sample.jsonl.gz');
    await writeSample(file, { posts: Number(given), seed: 42 }, quiet);
    await importInto(workspace, [file], quiet);
  } else copyFileSync(given, workspace);

  for (const items of ['settings', 'hashtags', 'mentions']) run('patterns', { items });
  run('patterns', { items: 'hashtags' }, 'prepare');
  run('patterns', { items: 'mentions', per: 'user' }, 'prepare');
  run('patterns', {}, 'patternPosts', ['default_profile']);
  for (const kind of ['retweet', 'link', 'text', 'reply']) run('coordination', { kind });
  await addViralPost(1);
  run('coordination', {});
  run('network', { kind: 'coordination' });
  run('coordination', { minRepeats: 1 });
  await addViralPost(2);
  run('coordination', {});
  run('coordination', { minRepeats: 3 });
} finally {
  rmSync(folder, { recursive: true });
}

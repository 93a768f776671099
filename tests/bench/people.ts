// Times `similar` and `recommend` on a large workspace, for all users and for one.
// Usage: node tests/bench/people.ts [WORKSPACE | POSTS]
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { People } from '../../core/engine/people.ts';
import { TASKS } from '../../core/engine/tasks.ts';
import { seededRandom } from '../../core/ml/random.ts';
import { personAt, searchPeople } from '../../core/store/queries/people.ts';
import { readWorkspace } from '../../core/store/workspace.ts';
import { MAIN, timed } from './timed.ts';

const MOST_MS = 100;
const RECIPES = {
  tfidf: { analysis: 'similar', params: {} },
  hashed: { analysis: 'similar', params: { numFeatures: 16_384 } },
  word2vec: { analysis: 'similar', params: { method: 'word2vec' } },
  recommend: { analysis: 'recommend', params: {} },
};

function milliseconds(work) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

async function runOne(workspace, name, file) {
  const recipe = RECIPES[name];
  const { metrics, tables } = await TASKS.run({ workspace, recipe, file }, () => {});
  const { user, system } = process.cpuUsage();
  console.log(
    `  ${((user + system) / 1e6).toFixed(1)} s of CPU`,
    JSON.stringify([metrics, tables]),
  );
}

function askMany(db, name, file) {
  const people = new People(db);
  const random = seededRandom(1);
  const [first, ...rest] = Array.from({ length: 201 }, () => {
    const { id } = personAt(db, random());
    return milliseconds(() => people[RECIPES[name].analysis](file, id));
  });
  rest.sort((a, b) => a - b);
  const [load, median, slowest] = [first, rest[100], rest[199]].map((ms) => ms.toFixed(1));
  console.log(`  one account: median ${median} ms, slowest ${slowest} ms, first ${load} ms`);
  if (rest[199] > MOST_MS) process.exitCode = 1;
}

function runAll(given, folder) {
  let workspace = given;
  if (!existsSync(given)) {
    const file = join(folder, 'sample.jsonl.gz');
    workspace = join(folder, 'sample.roost');
    timed('Writing the sample', [MAIN, 'sample', file, '--posts', given]);
    timed('Importing it', [MAIN, 'import', workspace, file]);
  }
  for (const name of Object.keys(RECIPES)) {
    const file = join(folder, `${name}.sqlite`);
    const { printed } = timed(`${name}, all users`, [import.meta.filename, workspace, name, file]);
    console.log(printed.trimEnd());
    readWorkspace(workspace, (db) => askMany(db, name, file));
  }
  const search = readWorkspace(workspace, (db) => milliseconds(() => searchPeople(db, 'a')));
  console.log(`Searching for one letter: ${search.toFixed(0)} ms`);
}

const [given = '1000000', name, file] = process.argv.slice(2);
if (name) await runOne(given, name, file);
else {
  const folder = mkdtempSync(join(tmpdir(), 'roost-bench-'));
  try {
    runAll(given, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

// Importing the sample as JSON Lines and as one array, beside only parsing its lines.
// Usage: npm run bench:import -- [POSTS]
import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { writeSample } from '../../core/sample/write-sample.ts';
import { MAIN, timed } from './timed.ts';

const MOST_BYTES = 1e9;
const PARSE = `const input = require('node:fs').createReadStream(process.argv[1]);
  require('node:readline').createInterface({ input }).on('line', JSON.parse);`;

async function* asArray(path) {
  let before = '[';
  for await (const line of createInterface({ input: createReadStream(path) })) {
    yield before + line;
    before = ',';
  }
  yield ']';
}

const posts = Number(process.argv[2] ?? 500_000);
const folder = mkdtempSync(join(tmpdir(), 'roost-bench-'));
try {
  const [lines, array] = [join(folder, 'lines.jsonl'), join(folder, 'array.json')];
  await writeSample(lines, { posts, seed: 42 }, () => {});
  await pipeline(asArray(lines), createWriteStream(array));
  console.log(`${posts} posts, ${(statSync(lines).size / 1e6).toFixed(0)} MB`);
  const peer = timed('readline and JSON.parse alone', ['--eval', PARSE, lines]);
  for (const [label, file] of Object.entries({ lines, array })) {
    const call = [MAIN, 'import', `${file}.roost`, file];
    const { seconds } = timed(`roost import, ${label}`, call, MOST_BYTES);
    console.log(`  ${(seconds / peer.seconds).toFixed(1)} times as long`);
  }
} finally {
  rmSync(folder, { recursive: true });
}

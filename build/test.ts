// `npm test`: Vitest, then Playwright, then one line that counts both.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createScratch } from '../core/hosting/scratch.ts';
import { fail, run } from './programs.js';
import { tally } from './tally.ts';
import type { PlaywrightReport, Tally, VitestReport } from './tally.ts';
import { chooseTestHost } from './test-host.ts';
import { toolScript } from './tools.ts';

/** Exit codes above this stand for a signal, such as Ctrl+C. */
const LAST_ORDINARY_CODE = 128;

async function runSuite([program, ...args]: string[], reportFile: string): Promise<Tally> {
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile };
  const code = await run(program, args, { env });
  if (code > LAST_ORDINARY_CODE) throw new Error('The tests were stopped.');
  const text = existsSync(reportFile) ? readFileSync(reportFile, 'utf8') : 'null';
  return tally(code, JSON.parse(text) as VitestReport | PlaywrightReport | null);
}

async function runAll(folder: string): Promise<void> {
  const { host, description, wrapper } = chooseTestHost();
  process.env.ROOST_TEST_HOST = host;

  const unitReport = join(folder, 'unit.json');
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${unitReport}`];
  const vitest = [process.execPath, toolScript('vitest'), 'run', ...reporters];
  const unit = await runSuite(vitest, unitReport);

  console.log(`End-to-end tests run in ${description}.`);
  const playwright = [process.execPath, toolScript('@playwright/test', 'playwright'), 'test'];
  const command = [...wrapper, ...playwright, '--reporter=list,json'];
  const endToEnd = await runSuite(command, join(folder, 'end-to-end.json'));

  const failed = unit.failed + endToEnd.failed;
  console.log(`${unit.passed + endToEnd.passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

const scratch = createScratch();
await runAll(scratch.path).finally(scratch.remove).catch(fail);

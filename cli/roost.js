#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fail, ROOT, runNode } from '../build/programs.js';

/** better-sqlite3 crashes anything older. */
const OLDEST_NODE = 22;

try {
  // An installed package comes built, and without its sources.
  if (existsSync(join(ROOT, 'core'))) await (await import('../build/prepare.js')).prepare();

  const program = join(ROOT, 'dist', 'cli.cjs');
  if (parseInt(process.versions.node) >= OLDEST_NODE) createRequire(import.meta.url)(program);
  else process.exitCode = await runNode([program, ...process.argv.slice(2)]);
} catch (error) {
  fail(error);
}

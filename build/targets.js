import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SETTINGS = ['package.json', 'package-lock.json', 'vite.config.ts', 'build/bundle.ts'];

/** The two halves of the build: what each is made from, and a file that it makes. */
const TARGETS = {
  node: { sources: ['core', 'cli', 'electron', ...SETTINGS], product: 'cli.cjs' },
  renderer: {
    sources: [
      'renderer',
      'core/contract',
      'core/ml',
      'core/graph',
      'svelte.config.js',
      ...SETTINGS,
    ],
    product: 'renderer/index.html',
  },
};

/** @typedef {keyof typeof TARGETS} Target */

/**
 * Changes whenever a source of the target is changed, added or removed.
 * @param {string} root
 * @param {Target} name
 */
export function sourceStamp(root, name) {
  const files = TARGETS[name].sources.flatMap((source) => describe(join(root, source)));
  return createHash('sha256').update(files.join('\n')).digest('hex');
}

/**
 * The targets whose sources have changed since they were built, each with the stamp to save.
 * @param {string} root
 */
export function staleTargets(root) {
  return /** @type {Target[]} */ (Object.keys(TARGETS)).flatMap((name) => {
    const stamp = sourceStamp(root, name);
    const stampFile = join(root, 'dist', `${name}.stamp`);
    const isBuilt = existsSync(stampFile) && existsSync(join(root, 'dist', TARGETS[name].product));
    return isBuilt && readFileSync(stampFile, 'utf8') === stamp ? [] : [{ name, stamp, stampFile }];
  });
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function describe(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(path).flatMap((name) => describe(join(path, name)));
}

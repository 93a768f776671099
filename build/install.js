import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagedNode, ROOT, run } from './programs.js';

/** @typedef {Record<string, { version?: string, optional?: boolean } | undefined>} Packages */

/**
 * Whether every package in the lock file is installed at its version, by npm's own record.
 * @param {string} root
 */
export function matchesLock(root) {
  const record = join(root, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).every(([path, wanted]) => {
    const found = installed[path];
    return found ? found.version === wanted?.version : path === '' || wanted?.optional;
  });
}

export function isInstalled() {
  return matchesLock(ROOT) && packagedNode() !== null;
}

export async function install() {
  console.error('Installing dependencies…');
  // better-sqlite3 comes prebuilt, yet its install step would want Python and a compiler. Only
  // the `node` package needs its script, which fetches the program for this system.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  const hasModules = existsSync(join(ROOT, 'node_modules'));
  await npm([...(hasModules ? ['install', '--no-save'] : ['ci']), ...flags]);
  if (packagedNode() === null) await npm(['rebuild', 'node', '--ignore-scripts=false']);
}

/** @param {string[]} args */
async function npm(args) {
  const shell = process.platform === 'win32';
  const code = await run('npm', [...args, '--loglevel=error'], {
    cwd: ROOT,
    shell,
    stdio: ['ignore', 2, 2],
  });
  if (code !== 0) throw new Error(`"npm ${args[0]}" failed. Mend what it names, and try again.`);
}

/** @param {string} lockFile */
function packagesIn(lockFile) {
  /** @type {unknown} */
  const lock = JSON.parse(readFileSync(lockFile, 'utf8'));
  return /** @type {{ packages: Packages }} */ (lock).packages;
}

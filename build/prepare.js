import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, isInstalled } from './install.js';
import { withLock } from './lock.js';
import { ROOT, runNode } from './programs.js';
import { staleTargets } from './targets.js';

/** Installs and builds whatever is missing or stale, writing nothing to standard output. */
export async function prepare() {
  if (isInstalled() && staleTargets(ROOT).length === 0) return;
  await withLock(join(ROOT, 'dist', '.lock'), async () => {
    if (!isInstalled()) await install();
    for (const { name, stamp, stampFile } of staleTargets(ROOT)) {
      console.error(`Building Roost (${name})…`);
      rmSync(stampFile, { force: true });
      const code = await runNode(['build/bundle.ts', name], { cwd: ROOT, stdio: ['ignore', 2, 2] });
      if (code !== 0) throw new Error('The build failed. Mend what it names, and try again.');
      writeFileSync(stampFile, stamp);
    }
  });
}

// `node build/bundle.ts node|renderer` builds one target into dist/.
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { fail, ROOT } from './programs.js';

const DIST = join(ROOT, 'dist');

/** An app that is running still loads the chunks of the build that it started from. */
const KEEP_OLD_CHUNKS_MS = 60 * 60_000;

const PROGRAMS = {
  main: 'electron/main.ts',
  'desktop-engine': 'electron/utility/engine.ts',
  'desktop-job': 'electron/utility/job.ts',
  cli: 'cli/main.ts',
  'serve-engine': 'cli/serve/engine.ts',
  'serve-job': 'cli/serve/job.ts',
  'trial-thread': 'core/analyses/pipeline/threads/thread.ts',
};

async function bundleForNode(input: Record<string, string>): Promise<void> {
  await build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    ssr: { noExternal: true, external: ['electron', 'better-sqlite3'] },
    build: {
      ssr: true,
      target: 'node18',
      outDir: DIST,
      emptyOutDir: false,
      rolldownOptions: {
        input,
        // `ws` uses these two if they happen to be installed.
        external: ['bufferutil', 'utf-8-validate'],
        output: {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: 'chunks/[name]-[hash].cjs',
        },
      },
    },
  });
}

function removeOldChunks(folder: string): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const path = join(folder, name);
    if (Date.now() - statSync(path).mtimeMs > KEEP_OLD_CHUNKS_MS) rmSync(path);
  }
}

try {
  if (process.argv[2] === 'renderer') {
    await build({ configFile: join(ROOT, 'vite.config.ts') });
    removeOldChunks(join(DIST, 'renderer', 'assets'));
  } else {
    await bundleForNode(PROGRAMS);
    // A sandboxed preload cannot load other files, so it shares no chunk.
    await bundleForNode({ preload: 'electron/preload/index.ts' });
    removeOldChunks(join(DIST, 'chunks'));
  }
} catch (error) {
  fail(error);
}

// `npm run dev [-- ARGS]`. The hosts reload the page themselves when the renderer is rebuilt.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../core/contract/errors.ts';
import { prepare } from './prepare.js';
import { ROOT } from './programs.js';
import { sourceStamp } from './targets.js';

const POLL_MS = 300;

function startApp() {
  const child = spawn(process.execPath, [join(ROOT, 'dist', 'cli.cjs'), ...process.argv.slice(2)], {
    cwd: process.env.INIT_CWD,
    env: { ...process.env, ROOST_DEV: '1' },
    stdio: 'inherit',
  });
  const quit = (code: number | null) => process.exit(code ?? 1);
  child.on('exit', quit);
  return {
    child,
    async stop() {
      child.off('exit', quit).kill();
      await once(child, 'exit');
    },
  };
}

const readStamps = () => ({
  node: sourceStamp(ROOT, 'node'),
  renderer: sourceStamp(ROOT, 'renderer'),
});

let seen = readStamps();
let running = seen;
let app = startApp();
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.child.kill());

for (;;) {
  await sleep(POLL_MS);
  const stamps = readStamps();
  if (stamps.node === seen.node && stamps.renderer === seen.renderer) continue;
  seen = stamps;
  try {
    await prepare();
    if (stamps.node === running.node) continue;
    await app.stop();
    app = startApp();
    running = stamps;
  } catch (error) {
    console.error(messageOf(error));
  }
}

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const MAIN = join(import.meta.dirname, '../../cli/main.ts');
const REPORT_PEAK = `data:text/javascript,process.on('exit', () =>
  console.error('peak', process.resourceUsage().maxRSS))`;

/** Runs Node by itself, and prints its time and peak memory. Going over `mostBytes` fails the run. */
export function timed(label, args, mostBytes = 2e9) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, ...args],
    { encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(stderr);
  const bytes = 1024 * Number(/peak (\d+)/.exec(stderr)[1]);
  const seconds = (performance.now() - started) / 1000;
  console.log(`${label}: ${seconds.toFixed(1)} s, peak ${(bytes / 1e6).toFixed(0)} MB`);
  if (bytes > mostBytes) process.exitCode = 1;
  return { printed: stdout, seconds };
}

// `npm run check`. Every check runs, so one call shows all the faults.
import { runNode } from './programs.js';
import { toolScript } from './tools.ts';

const tsc = toolScript('typescript', 'tsc');

const CHECKS = {
  format: [toolScript('prettier'), '--check', '--log-level=warn', '.'],
  lint: [toolScript('eslint'), '--max-warnings=0'],
  types: [tsc],
  'preload types': [tsc, '--project', 'electron/preload'],
  'renderer types': [
    toolScript('svelte-check'),
    '--tsconfig=renderer/tsconfig.json',
    '--fail-on-warnings',
  ],
};

const failed: string[] = [];
for (const [name, args] of Object.entries(CHECKS)) {
  console.log(`Checking ${name}…`);
  if ((await runNode(args)) !== 0) failed.push(name);
}
console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : 'All checks passed');
process.exitCode = failed.length > 0 ? 1 : 0;

// Behind the npm scripts: `node build/task.js [SCRIPT ARGS…]` installs, builds, then runs SCRIPT.
import { prepare } from './prepare.js';
import { fail, runNode } from './programs.js';

try {
  await prepare();
  if (process.argv.length > 2) process.exitCode = await runNode(process.argv.slice(2));
} catch (error) {
  fail(error);
}

import { chdir, env } from 'node:process';

// npm runs scripts in the package's folder, but the user's paths start from where they typed.
chdir(env.INIT_CWD ?? '.');
await import('../cli/roost.js');

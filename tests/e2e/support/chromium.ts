import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import type { Browser, LaunchOptions } from '@playwright/test';

const SOFTWARE_WEBGL = ['--use-gl=angle', '--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

/** An installed Chromium, Chrome or Edge, or else the Chromium that npm brings for Linux. */
export async function launchChromium(): Promise<Browser> {
  const programs = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')])
    .filter((program) => existsSync(program));
  const installed: LaunchOptions[] = [
    {},
    { channel: 'chrome' },
    { channel: 'msedge' },
    ...programs.map((executablePath) => ({ executablePath })),
  ];
  for (const options of installed) {
    const browser = await chromium.launch({ ...options, args: SOFTWARE_WEBGL }).catch(() => null);
    if (browser) return browser;
  }
  if (process.platform === 'linux' && process.arch === 'x64') return launchPackaged();
  throw new Error('No browser was found. Run "npx playwright install chromium".');
}

/** The package's own switches turn web security off, so only its files are used. */
async function launchPackaged(): Promise<Browser> {
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  // It carries the system libraries that a bare machine lacks, but unpacks them only on Lambda.
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { inflate } = await import(new URL('lambdafs.js', entry).href);
  const libraries = await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(libraries, 'lib'),
    ...(existsSync('/etc/fonts') ? {} : { FONTCONFIG_PATH: join(tmpdir(), 'fonts') }),
  };
  return chromium.launch({ executablePath, env, args: [...SOFTWARE_WEBGL, '--no-zygote'] });
}

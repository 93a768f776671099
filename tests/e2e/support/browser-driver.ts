import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { packagedNode } from '../../../build/programs.js';
import { builtPath } from '../../../core/hosting/built-files.ts';
import { launchChromium } from './chromium.ts';
import type { Driver, DriverOptions } from './driver.ts';

export async function driveBrowser({ files, env, watch }: DriverOptions): Promise<Driver> {
  const browser = await launchChromium();
  const args = [builtPath('cli.cjs'), 'serve', ...files];
  const server = spawn(packagedNode() ?? 'node', args, { env, stdio: ['ignore', 'pipe', 2] });
  const exited = once(server, 'exit');
  const close = async () => {
    await browser.close();
    server.kill();
    await exited;
  };

  // A headless browser refuses the clipboard unless it is granted.
  const permissions = ['clipboard-write'];
  const page = await browser.newPage({ viewport: { width: 1360, height: 840 }, permissions });
  try {
    await watch(page);
    await page.goto(await printedAddress(server.stdout!));
  } catch (error) {
    await close();
    throw error;
  }

  return {
    page,
    close,

    async open(paths, trigger) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), trigger()]);
      await chooser.setFiles(paths);
    },

    async save(folder, trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      const path = join(folder, download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },

    processIds(role) {
      const engines = childrenOf([server.pid!]);
      return Promise.resolve(role === 'engine' ? engines : childrenOf(engines));
    },

    setSize: (width, height) => page.setViewportSize({ width, height }),
  };
}

async function printedAddress(input: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface({ input })) {
    const address = /http:\S+/.exec(line)?.[0];
    if (address) return address;
  }
  throw new Error('"roost serve" ended without printing an address.');
}

function childrenOf(parents: number[]): number[] {
  const listing =
    process.platform === 'win32'
      ? execFileSync('powershell', [
          'Get-CimInstance Win32_Process | Format-Table ProcessId, ParentProcessId, Name',
        ])
      : execFileSync('ps', ['-A', '-o', 'pid=,ppid=,args=']);
  return [...listing.toString().matchAll(/^\s*(\d+)\s+(\d+)\s.*node/gm)]
    .filter(([, , parent]) => parents.includes(Number(parent)))
    .map(([, pid]) => Number(pid));
}

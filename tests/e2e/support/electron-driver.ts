import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, expect } from '@playwright/test';
import type { ElectronApplication } from '@playwright/test';
import { electronSwitches, findElectron } from '../../../cli/find-electron.ts';
import { packageRoot } from '../../../core/hosting/built-files.ts';
import type { Driver, DriverOptions } from './driver.ts';

const SAVE_TIMEOUT_MS = 60_000;
/** As on a machine with no GPU: WebGL is emulated, but the page is not painted through it. */
const SOFTWARE_DRAWING = ['--enable-unsafe-swiftshader', '--disable-gpu-compositing'];

export async function driveElectron({
  files,
  env,
  watch,
}: DriverOptions): Promise<Driver & { electron: ElectronApplication }> {
  if (findElectron() === null) throw new Error('Electron cannot be had here.');
  // Only if it finds the program itself does Playwright hold the app back until it has attached.
  // Otherwise the two race, and a launch now and then hangs.
  const electron = await _electron.launch({
    args: [...electronSwitches(), ...SOFTWARE_DRAWING, packageRoot(), ...files],
    env,
  });
  const page = await electron.firstWindow();
  await watch(page);
  await page.waitForURL('roost://app/');

  return {
    electron,
    page,

    async open(filePaths, trigger) {
      await electron.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = () => Promise.resolve({ canceled: false, filePaths });
      }, filePaths);
      await trigger();
    },

    async save(folder, trigger) {
      await electron.evaluate(({ dialog }, folder) => {
        dialog.showSaveDialog = (...args: unknown[]) => {
          const { defaultPath } = args.at(-1) as { defaultPath: string };
          const filePath = folder + defaultPath.replace(/^.*(?=[\\/])/, '');
          return Promise.resolve({ canceled: false, filePath });
        };
      }, folder);
      await trigger();
      // A file is hidden until it is whole.
      const saved = () => readdirSync(folder).filter((name) => !name.startsWith('.'));
      await expect.poll(saved, { timeout: SAVE_TIMEOUT_MS }).toHaveLength(1);
      return join(folder, saved()[0]);
    },

    processIds: (role) =>
      electron.evaluate(({ app }, wanted) => {
        const processes = app.getAppMetrics();
        return processes.filter(({ name }) => name === wanted).map(({ pid }) => pid);
      }, `Roost ${role}`),

    async setSize(width, height) {
      await electron.evaluate(
        ({ BrowserWindow }, size) => {
          BrowserWindow.getAllWindows()[0].setContentSize(size.width, size.height);
        },
        { width, height },
      );
      await expect.poll(() => page.evaluate(() => innerWidth)).toBe(width);
    },

    close: () => electron.close(),
  };
}

import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { FileGrant } from '../../core/contract/workspace.ts';
import { expect, test as base } from './support/app.ts';
import type { App } from './support/app.ts';
import { defaultHost } from './support/launch.ts';
import { askRaw } from './support/raw-engine.ts';

/** Another site, on this machine, which counts the requests that reach it. */
const test = base.extend<{ elsewhere: { address: string; requests: number } }>({
  async elsewhere({}, use) {
    const server = createServer((_, response) => response.end(String(++site.requests)));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address() as AddressInfo;
    const site = { address: `http://127.0.0.1:${port}/`, requests: 0 };
    await use(site);
    server.close().closeAllConnections();
  },
});

async function runningProcesses(app: App): Promise<number[]> {
  await expect.poll(() => app.processIds('job')).toHaveLength(1);
  return [...(await app.processIds('engine')), ...(await app.processIds('job'))];
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

const scratchFolders = (app: App) =>
  readdirSync(app.temporary).filter((name) => name.startsWith('roost-'));

test('the page runs no injected code and reaches no other site @smoke', async ({
  launch,
  elsewhere,
}) => {
  const { page, problems } = await launch();
  const blocked = await page.evaluateHandle((address) => {
    const directives = new Set<string>();
    addEventListener('securitypolicyviolation', (event) =>
      directives.add(event.effectiveDirective),
    );
    for (const tag of ['script', 'style']) {
      document.head.append(Object.assign(document.createElement(tag), { textContent: 'a{}' }));
    }
    setTimeout('document.title = "evaluated"');
    new Image().src = address;
    fetch(address).catch(() => null);
    return directives;
  }, elsewhere.address);

  await expect
    .poll(() => blocked.evaluate((directives) => [...directives].sort()))
    .toEqual(['connect-src', 'img-src', 'script-src', 'script-src-elem', 'style-src-elem']);
  expect(elsewhere.requests).toBe(0);
  // The fixture, which fails any other test that breaks the policy, has noticed as well.
  expect(problems.splice(0).join()).toContain('Content Security Policy');
});

test('malformed requests are refused, and the engine carries on @smoke', async ({ launch }) => {
  const { page } = await launch();
  const refused = { type: 'failure', error: { code: 'usage' } };
  expect(await askRaw(page, 'constructor', {})).toMatchObject(refused);
  expect(await askRaw(page, 'workspace.open', { files: ['a.jsonl'] })).toMatchObject(refused);
  const noise = [null, 7, { type: 'request' }, { type: 'cancel', id: 99 }];
  expect(await askRaw(page, 'workspace.recent', {}, noise)).toMatchObject({ value: [] });
});

test('a grant holds for later engines, but not once altered @smoke', async ({ launch }) => {
  const { page, temporary } = await launch();
  const sample = await askRaw(page, 'workspace.sample', {});
  const { file } = (sample as { value: { workspace: { file: FileGrant } } }).value.workspace;
  expect(await askRaw(page, 'workspace.open', { files: [file] })).toMatchObject({ type: 'reply' });

  const refused = { error: { message: expect.stringContaining('not given leave') } };
  const other = join(temporary, 'other.jsonl');
  const bytes = new Uint8Array(1);
  for (const path of [file.path, other]) {
    const target = { ...file, path, access: 'write' };
    expect(await askRaw(page, 'file.write', { target, bytes })).toMatchObject(refused);
  }
  expect(existsSync(other)).toBe(false);
  writeFileSync(other, '{}');
  const files = [{ ...file, path: other }];
  expect(await askRaw(page, 'workspace.open', { files })).toMatchObject(refused);
});

test('jobs and scratch folders end with their engine, and with the app @smoke', async ({
  launch,
}) => {
  const app = await launch();
  const first = await runningProcesses(app);
  const earlier = scratchFolders(app);
  await app.killEngine();
  await expect
    .poll(() => earlier.filter((name) => !scratchFolders(app).includes(name)))
    .toHaveLength(1);
  await expect.poll(() => first.filter(isAlive)).toEqual([]);

  const second = await runningProcesses(app);
  await app.stop();
  await expect.poll(() => second.filter(isAlive)).toEqual([]);
  expect(scratchFolders(app)).toEqual([]);
});

test.describe('the desktop window', () => {
  test.skip(() => defaultHost() !== 'electron', 'A browser has its own window.');

  test('is sandboxed, has no Node and is refused permissions', async ({ launch }) => {
    const { page, electron } = await launch();
    const preferences = await electron!.evaluate(({ webContents }) => {
      const [contents] = webContents.getAllWebContents();
      return (contents as unknown as { getLastWebPreferences(): object }).getLastWebPreferences();
    });
    expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true });
    const names = ['require', 'process', 'Buffer', 'ipcRenderer'];
    expect(await page.evaluate((all) => all.filter((name) => name in window), names)).toEqual([]);
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  });

  test('goes nowhere else and opens no other window', async ({ launch, elsewhere }) => {
    const { page, electron } = await launch();
    const outcome = await page.evaluate(async (address) => {
      const opened = window.open(address);
      location.href = address;
      await new Promise((resolve) => setTimeout(resolve, 500));
      return [opened, location.href];
    }, elsewhere.address);
    expect(outcome).toEqual([null, 'roost://app/']);
    const fetched = electron!.evaluate(
      ({ session }, address) => session.defaultSession.fetch(address),
      elsewhere.address,
    );
    await expect(fetched).rejects.toThrow('ERR_BLOCKED_BY_CLIENT');
    expect(elsewhere.requests).toBe(0);
  });

  test('grants no file that the page made up', async ({ launch }) => {
    const { page, home } = await launch();
    const grants = await page.evaluate((path) => {
      const files = [{ path }, Object.defineProperty(new File([], path), 'path', { value: path })];
      return Reflect.get(window, 'roostDesktop').receiveFiles(files);
    }, home);
    expect(grants).toEqual([]);
    const misuse = page.evaluate(() => Reflect.get(window, 'roostDesktop').chooseTarget(7));
    await expect(misuse).rejects.toThrow('refused');
  });

  test('opens the sample from its menu, and lists it as recent', async ({ launch }) => {
    const { electron } = await launch();
    await electron!.evaluate(({ Menu }) => {
      const items = Menu.getApplicationMenu()!.items.flatMap((menu) => menu.submenu!.items);
      items.find(({ label }) => label === 'Try the sample')!.click();
    });
    const recent = () =>
      electron!.evaluate(({ Menu }) => {
        const items = Menu.getApplicationMenu()!.items.flatMap((menu) => menu.submenu!.items);
        return items.find(({ label }) => label === 'Open recent')!.submenu!.items[0]?.label;
      });
    await expect.poll(recent, { timeout: 60_000 }).toBe('Synthetic sample');
  });

  test('remembers its size', async ({ launch }) => {
    const app = await launch();
    await app.setSize(1100, 700);
    const page = await app.restart();
    expect(await page.evaluate(() => innerWidth)).toBe(1100);
  });

  test('loads again after its page crashes, with a new engine', async ({ launch }) => {
    const app = await launch();
    const before = await runningProcesses(app);
    const pid = await app.electron!.evaluate(({ webContents }) =>
      webContents.getAllWebContents()[0].getOSProcessId(),
    );
    process.kill(pid, 'SIGKILL');
    await expect.poll(() => before.filter(isAlive)).toEqual([]);
    expect(await runningProcesses(app)).toHaveLength(2);
  });
});

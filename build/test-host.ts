import { spawnSync } from 'node:child_process';
import { electronSwitches, findElectron, hasDisplay } from '../cli/find-electron.ts';

export type TestHost = 'electron' | 'browser';

export interface HostChoice {
  host: TestHost;
  /** Completes "End-to-end tests run in …". */
  description: string;
  /** A command that supplies a display to the one after it, or nothing. */
  wrapper: string[];
}

const VIRTUAL_DISPLAY = ['xvfb-run', '-a', '-s', '-screen 0 1920x1200x24'];
const PROBE_TIMEOUT_MS = 60_000;

/** What ROOST_TEST_HOST asks for, if anything. */
export function requestedHost(): TestHost | null {
  const name = process.env.ROOST_TEST_HOST;
  if (!name) return null;
  if (name === 'electron' || name === 'browser') return name;
  throw new Error(`ROOST_TEST_HOST is "${name}". Set it to "electron" or "browser".`);
}

/** Electron if it really starts here. If it was asked for and does not, that is an error. */
export function chooseTestHost(): HostChoice {
  const requested = requestedHost();
  const browser = (reason: string): HostChoice => {
    if (requested === 'electron') throw new Error(`The tests cannot run in Electron: ${reason}.`);
    return { host: 'browser', description: `Chromium, because ${reason}`, wrapper: [] };
  };
  if (requested === 'browser') return browser('ROOST_TEST_HOST asks for it');

  const wrapper = hasDisplay() ? [] : VIRTUAL_DISPLAY;
  if (!hasDisplay() && spawnSync('xvfb-run', ['--help']).error) {
    return browser('there is no display and no xvfb-run');
  }
  const electron = findElectron();
  if (electron === null) return browser('Electron cannot be downloaded');
  const [program, ...args] = [...wrapper, electron, ...electronSwitches(), '--version'];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const { status, stdout } = spawnSync(program, args, { env, timeout: PROBE_TIMEOUT_MS });
  if (status !== 0) return browser('Electron cannot start here');
  const version = /v(\d+\.\S+)/.exec(stdout.toString())?.[1] ?? '';
  return { host: 'electron', description: `Electron ${version}`, wrapper };
}

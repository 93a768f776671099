import { findElectron, hasDisplay } from '../../../cli/find-electron.ts';

export type TestHost = 'electron' | 'browser';

/** What ROOST_TEST_HOST asks for, if anything. */
export function requestedHost(): TestHost | null {
  const name = process.env.ROOST_TEST_HOST;
  if (!name) return null;
  if (name === 'electron' || name === 'browser') return name;
  throw new Error(`ROOST_TEST_HOST is "${name}". Set it to "electron" or "browser".`);
}

export function chooseHost(): TestHost {
  return requestedHost() ?? (hasDisplay() && findElectron() !== null ? 'electron' : 'browser');
}

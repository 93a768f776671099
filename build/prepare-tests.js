import { prepare } from './prepare.js';

/** Playwright's global set-up, so that a test run by itself never meets a stale build. */
export default async function prepareTests() {
  await prepare();
}

import { expect, test } from 'vitest';
import { tally } from '../../../build/tally.ts';

test('both runners are counted', () => {
  expect(tally(0, { numPassedTests: 5, numFailedTests: 0 })).toEqual({ passed: 5, failed: 0 });
  const stats = { expected: 4, unexpected: 2, flaky: 1 };
  expect(tally(1, { stats })).toEqual({ passed: 4, failed: 3 });
});

test('a runner that breaks is never reported as a success', () => {
  expect(tally(1, { numPassedTests: 5, numFailedTests: 0 })).toEqual({ passed: 5, failed: 1 });
  expect(tally(0, null)).toEqual({ passed: 0, failed: 1 });
});

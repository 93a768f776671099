import { expect, test } from 'vitest';
import { isHeldOut } from '../../../core/ml/split.ts';

const keys = Array.from({ length: 20_000 }, (_, at) => `Post ${at}`);
const shareWhere = (holds) => keys.filter(holds).length / keys.length;

test.each([0.05, 0.2, 0.95])('a share of about %d is held out', (share) => {
  const error = Math.sqrt((share * (1 - share)) / keys.length);
  expect(Math.abs(shareWhere((key) => isHeldOut(key, 42, share)) - share)).toBeLessThan(4 * error);
});

test('a share of 0 holds out nothing', () => {
  expect(shareWhere((key) => isHeldOut(key, 42, 0))).toBe(0);
});

test('neighbouring seeds give independent splits', () => {
  const both = shareWhere((key) => isHeldOut(key, 1, 0.5) && isHeldOut(key, 2, 0.5));
  expect(Math.abs(both - 0.25)).toBeLessThan(0.015);
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { timeOf } from '../../../core/ingest/fields/times.ts';

test.for([
  'Sun Oct 25 13:00:00 +0000 2020',
  'Sun Oct 25 18:30:00 +0530 2020',
  'Sat Oct 24 23:00:00 -1400 2020',
  '2020-10-25T13:00:00.999Z',
  '2020-10-25T09:00:00-04:00',
  '2020-10-25 13:00:00',
  '1603630800123',
  1603630800,
])('%s is the same instant in any zone', (value) => {
  vi.stubEnv('TZ', 'Pacific/Chatham');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(timeOf(value)).toBe(1_603_630_800);
});

test.for(['Sun Feb 30 13:00:00 +0000 2020', 'Sun Okt 25 13:00:00 +0000 2020', '1/2/2020', 1e300])(
  '%s is not guessed at',
  (value) => expect(timeOf(value)).toBeNull(),
);

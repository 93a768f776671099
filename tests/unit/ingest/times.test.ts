import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { timeOf } from '../../../core/ingest/fields/times.ts';
import { chosenZone } from '../../../core/ingest/fields/zones.ts';

test.for([
  'Sun Oct 25 13:00:00 +0000 2020',
  'Sun Oct 25 18:30:00 +0530 2020',
  'Sat Oct 24 23:00:00 -1400 2020',
  'Sun Oct 25 06:00:00 PDT 2020',
  'Sun Oct 25 13:00:00 2020',
  'Sun, 25 Oct 2020 14:00:00 +0100',
  'Sun Oct 25 2020 09:00:00 GMT-0400 (Eastern Daylight Time)',
  '2020-10-25T13:00:00.999Z',
  '2020-10-25T09:00:00-04:00',
  '2020-10-25 13:00:00',
  '2020-10-25 15:00:00+02',
  '2020-10-25 09:00:00 Eastern Daylight Time',
  '2020-10-25 14:00 Europe/Paris',
  '2020/10/25 22:00 JST',
  '20201025T130000Z',
  '25.10.2020 13:00',
  '25-Oct-20 13:00',
  '25. Oktober 2020, 13:00',
  '10/25/20 1:00 PM',
  'October 25th, 2020 at 01:00PM',
  '1:00 PM · Oct 25, 2020',
  '1:00 PM - 25 Oct 2020',
  'Oct 25, 2020 · 1:00 PM UTC',
  '1603630800123',
  '1603630800123456',
  1603630800,
])('%s is the same instant in any zone', (value) => {
  vi.stubEnv('TZ', 'Pacific/Chatham');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(timeOf(value)).toBe(1_603_630_800);
});

test.for([
  'Sun Feb 30 13:00:00 +0000 2020',
  'Sun Owl 25 13:00:00 +0000 2020',
  '2020-10-25 13:00 XYZ',
  '10/25/20 13:00 PM',
  '1/2/2020',
  '1.6E+12',
  1e300,
])('%s is not guessed at', (value) => expect(timeOf(value)).toBeNull());

test('an hour that comes twice is the first, and one that is left out runs on', () => {
  const utc = (text) => Date.parse(`${text}Z`) / 1000;
  const newYork = chosenZone('America/New_York');
  expect(newYork(utc('2020-11-01T01:30'))).toBe(utc('2020-11-01T05:30'));
  expect(newYork(utc('2020-03-08T02:30'))).toBe(utc('2020-03-08T07:30'));
  expect(newYork(utc('2020-03-08T03:00'))).toBe(utc('2020-03-08T07:00'));
  expect(() => chosenZone('Mars/Olympus')).toThrow('no time zone');
});

test.for(['Europe/London', 'Australia/Lord_Howe', 'America/Sao_Paulo'])(
  'a clock in %s shows what was read from it',
  (timeZone) => {
    const format = new Intl.DateTimeFormat('sv', {
      timeZone,
      dateStyle: 'short',
      timeStyle: 'medium',
    });
    const clock = (seconds) => format.format(seconds * 1000);
    const property = fc.property(fc.integer({ min: 1.2e9, max: 1.7e9 }), (seconds) => {
      expect(clock(chosenZone(timeZone)(timeOf(clock(seconds))))).toBe(clock(seconds));
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  },
);

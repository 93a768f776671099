import { expect, test } from 'vitest';
import { likesSpec } from '../../../core/contract/analyses/likes.ts';
import { presetParams, resolveParams } from '../../../core/contract/analysis.ts';

test('given values stand, bounds included, and the rest take their defaults', () => {
  const given = { sigma: 0, testShare: 0.95, alpha: null, features: [] };
  expect(resolveParams(likesSpec, given)).toMatchObject({ ...given, seed: 42, target: 'likes' });
});

test.each([
  ['alpha', 0, 'a number above 0'],
  ['alpha', '0.1', 'a number'],
  ['sigma', NaN, 'a number from 0'],
  ['testShare', 1, 'from 0 to 0.95'],
  ['testShare', null, 'a number'],
  ['maxIterations', 1.5, 'a whole number'],
  ['target', 'views', 'one of likes, retweets, replies'],
  ['features', [1], 'a list of names'],
  ['logCounts', 1, 'true or false'],
  ['constructor', 1, 'Its parameters are: features'],
])('%s = %j is refused, with what would do', (name, value, hint) => {
  expect(() => resolveParams(likesSpec, { [name]: value })).toThrow(
    expect.objectContaining({ code: 'usage', hint: expect.stringContaining(hint) }),
  );
});

test('an unknown preset is refused, with the ones there are', () => {
  expect(() => presetParams(likesSpec, 'toString')).toThrow(
    expect.objectContaining({ hint: 'Choose from: default, basic, audience.' }),
  );
});

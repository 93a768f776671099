import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  highlight,
  matches,
  parseSearch,
  tokensOf,
  wordsOf,
} from '../../../core/contract/search.ts';

test.each([
  ['The ferry is late', 'FERRY late', true],
  ['The ferry is late', 'ferr', false],
  ['The ferry is late', 'ferr*', true],
  ['The ferry is late', '"is ferry"', false],
  ['The ferry, is late', '"ferry is"', true],
  ['The ferry is late', 'bus OR ferry', true],
  ['The ferry is late', 'ferry -late', false],
  ['The ferry is late', '-bus', true],
  ['At the #pier', 'pier', true],
  ['At the pier', '#pier', false],
  ['Un café naïf', 'CAFE naif', true],
  ['我在北京大学读书', '大学', true],
  ['我在北京大学读书', '京', true],
  ['我在北京大学读书', '学大', false],
  ['東京、都内', '京都', false],
  ['今日はﾗｰﾒﾝを食べた', 'ラーメン', true],
  ['新しいiPhoneを買った', 'iphone 買った', true],
  ['かき', 'がき', false],
  ['so good 😀', '😀', true],
  ['a NEAR b', 'NEAR( col:b', false],
])('%s, searched for %s: %s', (text, search, expected) => {
  expect(matches(text, parseSearch(search))).toBe(expected);
});

test('a highlight marks the words as they were written', () => {
  const pieces = highlight('Café in 東京都: CAFE!', [parseSearch('cafe 東京 -in')]);
  expect(pieces.filter(({ marked }) => marked).map(({ text }) => text)).toEqual([
    'Café',
    '東京',
    'CAFE',
  ]);
});

test('the pieces of any text make it up again, and the quick path cuts the same words', () => {
  const anyText = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }));
  fc.assert(
    fc.property(anyText, (text) => {
      const pieces = highlight(text, [parseSearch(text.slice(0, 3))]);
      expect(pieces.map((piece) => piece.text).join('')).toBe(text);
      expect(wordsOf(text)).toEqual(tokensOf(text).map(({ word }) => word));
    }),
    { seed: 1, numRuns: 500 },
  );
});

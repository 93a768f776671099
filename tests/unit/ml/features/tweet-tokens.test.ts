import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { StageParams } from '../../../../core/contract/pipeline.ts';
import { tweetSpans, type TweetOptions } from '../../../../core/ml/text/tweet-tokens.ts';
import { tokensOf } from '../../../support/stages.ts';
import { run } from './reference.ts';

const split = (text: string, params: StageParams = {}) =>
  tokensOf(run('TweetTokenizer', { text: [text] }, params).frame, 'words')[0].join(' ');
const defaults = run('TweetTokenizer', { text: [''] }).params as TweetOptions;

test.each([
  ['RT @Ann_1: see https://a.example/x?y=1, ok', 'rt <user> : see <link> , ok'],
  ['(www.a.example/b) me@host', '( <link> ) me @ host'],
  ['#Café #東京 #1 C# $AAPL $BRK.B $5', '#café #東京 # 1 c # $aapl $brk.b $ 5'],
  ['#one#two it#3x', '#one #two it # 3x'],
  ["I can’t, y'all: AT&T 'quoted'", "i can't , y'all : at&t ' quoted '"],
  ['Goooood!!!!! 1000000 what?! so.....', 'good !! 1000000 what ?! so ..'],
  ['at 10:30, 3.5% of the U.S. 2nd', 'at 10:30 , 3.5 % of the u.s. 2nd'],
  ["ok:) :-( :D :))))) <3 </3 ^_^ -_- :'( (: ;P", "ok :) :-( :D :)) <3 </3 ^_^ -_- :'( (: ;P"],
  ['note:(see) Re:Post x<30', 'note : ( see ) re : post x < 30'],
  ['hi😀😀👩‍👩‍👧👍🏽🇫🇷🇩🇪', 'hi 😀 😀 👩‍👩‍👧 👍🏽 🇫🇷 🇩🇪'],
  ['\u2764\ufe0f \u2764 1\ufe0f\u20e3', '\u2764 \u2764 1\u20e3'],
  ['Привет, мир مرحبا नमस्ते 안녕', 'привет , мир مرحبا नमस्ते 안녕'],
  ['iPhoneを東京で。', 'iphone を 東京 で 。'],
  ['ภาษาไทย', 'ภาษา ไทย'],
  ['𝐁𝐨𝐥𝐝 ＷＩＤＥ cafe\u0301', 'bold wide café'],
])('%s', (text, tokens) => expect(split(text)).toBe(tokens));

test('negation reaches to the end of its clause', () => {
  const marked = (text: string) => split(text, { markNegation: true, punctuation: false });
  expect(marked("I don't like it, really")).toBe("i don't not_like not_it really");
  expect(marked('Not bad but slow\nnever again\nfine')).toBe(
    'not not_bad but slow never not_again fine',
  );
});

test('each kind of entity can be kept, replaced or dropped', () => {
  const text = '@Ann #Sooo http://a.example/X 12 Wooow';
  const kept = { mentions: 'keep', links: 'keep', hashtags: 'both', numbers: 'placeholder' };
  expect(split(text, kept)).toBe('@ann #sooo soo http://a.example/X <number> woow');
  const dropped = { mentions: 'drop', links: 'drop', hashtags: 'drop', numbers: 'drop' };
  expect(split(text, { ...dropped, squeeze: false, toLowercase: false })).toBe('Wooow');
});

test('a span is the text that its token came from', () => {
  const text = 'İ 😀 looove @ann 東京で';
  const written = tweetSpans(text, defaults).map(({ start, end }) => text.slice(start, end));
  expect(written).toEqual(['İ', '😀', 'looove', '@ann', '東京', 'で']);
});

test('in any text, spans are in order, cut no character, and miss no letter or digit', () => {
  const pieces = fc.constantFrom(
    ..."a B 1 # @ $ : ) _ . ' http:// 東 ก 😀 \u200d \u0301".split(' '),
    ' ',
  );
  const unit = fc.oneof(pieces, fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }));
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
      let reached = 0;
      for (const { term, start, end } of tweetSpans(text, defaults)) {
        expect(start >= reached && end > start && term !== '').toBe(true);
        expect(text.slice(reached, start)).not.toMatch(/[\p{L}\p{N}\p{Cs}]/u);
        reached = end;
      }
      expect(text.slice(reached)).not.toMatch(/[\p{L}\p{N}]/u);
    }),
    { seed: 1, numRuns: 500 },
  );
});

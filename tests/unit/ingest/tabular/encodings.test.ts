import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { read, textsOf } from './reading.ts';

const file = (text) => `tweet,likes\n"${text}",1\n`;
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

test.for(['utf-8', 'utf-16le', 'utf-16be'])(
  '%s is read with and without its mark',
  async (name) => {
    for (const addBOM of [true, false]) {
      const got = await read(iconv.encode(file('Itō 🦉 पक्षी'), name, { addBOM }), {}, [1]);
      expect([textsOf(got), got.layout.encoding, got.doubts]).toEqual([['Itō 🦉 पक्षी'], name, {}]);
    }
  },
);

test.for([
  ['windows-1252', 'It’s “très” naïve… CAFÉ… for 5 €'],
  ['windows-1252', 'A atenção à informação não é fácil, mas já há ação e coração na região'],
  ['windows-1252', 'Die Vögel fliegen über die Straße, während die Bäume grün und schön blühen'],
  [
    'windows-1250',
    'Dzień dobry, właśnie się dowiedziałem, że ptaki już wróciły i śpiewają na łące',
  ],
  [
    'windows-1254',
    'Günaydın, kuşların sabah şarkısını dinlemek için ağaçların altında bir süre bekledik',
  ],
  ['windows-1251', 'Доброе утро, птицы уже вернулись и поют на лугу'],
  ['windows-1251', 'Привет мир'],
  ['windows-1253', 'Καλημέρα, τα πουλιά γύρισαν και τραγουδούν στο λιβάδι από το πρωί'],
  ['windows-1256', 'صباح الخير، لقد عادت الطيور وهي تغني في الحقل منذ الفجر'],
  ['macintosh', 'Le café préféré de l’été'],
  ['shift_jis', 'おはようございます。鳥が戻ってきて、ツバメも鳴いています'],
  ['gb18030', '早上好，鸟儿已经回来了，正在草地上唱歌'],
  ['big5', '早上好，鳥兒已經回來了，正在草地上唱歌'],
  ['euc-kr', '좋은 아침입니다 새들이 돌아와서 노래하고 있어요'],
])('%s is guessed, and the guess is told: %s', async ([name, text]) => {
  const got = await read(iconv.encode(file(text), name));
  expect([textsOf(got), got.layout.encoding]).toEqual([[text], name]);
  const told = name === 'windows-1252' ? { 'text-garbled': 2 } : { 'encoding-guessed': name };
  expect(got.doubts).toEqual(told);
});

test('a code page may show only after much ASCII', async () => {
  const ascii = `tweet,likes\n${`${'plain '.repeat(200)},1\n`.repeat(1000)}`;
  const got = await read(
    bytes(ascii, iconv.encode('Доброе утро,2\n', 'windows-1251')),
    {},
    [65536],
  );
  expect([textsOf(got).at(-1), got.doubts]).toEqual([
    'Доброе утро',
    { 'encoding-guessed': 'windows-1251' },
  ]);
});

test('a chosen encoding is used, and an unknown one is refused', async () => {
  const got = await read(iconv.encode(file('żółw'), 'cp852'), { encoding: 'CP852' });
  expect([textsOf(got), got.doubts]).toEqual([['żółw'], {}]);
  await expect(read(file('a'), { encoding: 'runes' })).rejects.toMatchObject({ code: 'usage' });
});

test.for([
  ['CESU-8', [0xed, 0xa0, 0xbe, 0xed, 0xb6, 0x89], '🦉'],
  ['half a pair', [0xed, 0xa0, 0xbe, 0x21], '\ufffd!'],
  ['a stray byte among UTF-8', bytes('ōō ', [0xe9]), 'ōō é'],
  ['R', '<U+00E9><U+0001F989><U+D83E><U+DD89>', 'é🦉🦉'],
  ["R's bytes", '<ed><a0><be><ed><b6><89> <e2><80><a6>', '🦉 …'],
  [
    "R's bytes on Windows",
    '<ed><U+00A0><U+00BE><ed><U+00B6><U+0089><f0><U+009F><U+00A6><U+0089>',
    '🦉🦉',
  ],
  ['escapes', 'it\\u2019s \\ud83e\\udd89 \\U0001f989 \\ud83e', 'it’s 🦉 🦉 \ufffd'],
  ["Python's bytes", "b'it\\xe2\\x80\\x99s\\nlate'", 'it’s\nlate'],
  [
    'what only looks escaped',
    'C:\\users <be><ad> <code>\\u00e9</code>',
    'C:\\users <be><ad> <code>\\u00e9</code>',
  ],
])('%s gives the text as it was written', async ([, written, text]) => {
  expect(textsOf(await read(bytes('tweet,likes\n', written, ',1\n'), {}, [1]))).toEqual([text]);
});

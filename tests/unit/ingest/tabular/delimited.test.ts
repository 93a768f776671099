import { describe, expect, test } from 'vitest';
import { MAX_COLUMNS, MAX_RECORD_BYTES } from '../../../../core/ingest/limits.ts';
import { read } from './reading.ts';
import { csv } from './writers.ts';

const HEADER = ['bird', 'note', 'grams', 'seen'];
const ROWS = [
  ['wren', 'small, brown and loud', 9.5, 1200],
  ['owl', 'said "who"\nand left', 1234.25, null],
  ['lark', 'up at dawn; sings', -0.5, 3],
];
const CLEAN = csv([HEADER, ...ROWS]);
const [TOP, BODY] = [csv([HEADER]), csv(ROWS)];

test.for([
  ['semicolons', csv([HEADER, ...ROWS], ';')],
  ['tabs and CRLF', csv([HEADER, ...ROWS], '\t', '\r\n')],
  ['pipes and CR', csv([HEADER, ...ROWS], '|', '\r')],
  ['doubled CRs', csv([HEADER, ...ROWS], ',', '\r\r\n')],
  ['a sep= line', `sep=:\n${csv([HEADER, ...ROWS], ':')}`],
  [
    'decimal commas',
    csv([HEADER, ...ROWS], ';')
      .replace('1234.25', '1.234,25')
      .replace(/\.5/g, ',5')
      .replace('1200', '1.200'),
  ],
  ['thousands commas', CLEAN.replace('1234.25', '"1,234.25"').replace('1200', '"1,200"')],
  ...['NA', 'NULL', 'NaN', '#N/A', '\\N', 'None'].map((word) => [
    word,
    CLEAN.replace('25,', `25,${word}`),
  ]),
  ['titles', `Birds of the garden\nExported by,Robin\n\n${CLEAN}`],
  ['padded titles', `Birds of the garden,,,\n,,,\n${CLEAN},,,\n`],
  ['comments', `# Counted in May, by ear\n${TOP}# A wet week\n${BODY}`],
  ['a header in a comment', `# ${CLEAN}`],
  ['blank rows', `\n${TOP}\n  \n${BODY}\n\n`],
  ['a total', `${CLEAN}Total,,1243.25,1203\n`],
  ['a padded header', ` bird , note ,grams,seen \n${BODY}`],
  ['a separator at each end', csv([HEADER, ...ROWS].map((row) => [...row, '']))],
  ['spaces after separators', csv([HEADER, ...ROWS], ', ')],
  [
    'a repeated header',
    csv([HEADER, ROWS[0], HEADER.map((name) => name.toUpperCase()), ...ROWS.slice(1)]),
  ],
  [
    'joined files in two orders',
    `\ufeff${csv([HEADER, ROWS[0]])}\ufeff${csv([HEADER, ...ROWS.slice(1)].map((row) => [...row].reverse()))}`,
  ],
  ['backslash escapes', CLEAN.replace('""who""', '\\"who\\"')],

  ['no last line end', CLEAN.trimEnd()],
])('a file with %s reads as the clean one', async ([, content]) => {
  expect(await read(content)).toMatchObject({ columns: HEADER, rows: ROWS, rejections: [] });
});

test('names are made distinct, and the column of row names gets one', async () => {
  const { columns } = await read('"",a,A,,a\n1,2,3,4,5\n');
  expect(columns).toEqual(['row', 'a', 'A_2', 'column_4', 'a_3']);
  const { rows } = await read('"bird" "grams"\n"1" "barn owl" 300\n"2" "wren" 9\n');
  expect(rows).toEqual([
    [1, 'barn owl', 300],
    [2, 'wren', 9],
  ]);
});

test('a column with no name is kept when its first value comes late', async () => {
  const { columns, rows } = await read(`bird,grams,\n${'wren,9,\n'.repeat(1500)}owl,300,ringed\n`);
  expect(columns).toEqual(['bird', 'grams', 'column_3']);
  expect(rows.at(-1)).toEqual(['owl', 300, 'ringed']);
});

test('long ids and leading zeros stay text, and flags become 0 and 1', async () => {
  const { rows } = await read('ring,zip,wild\n9007199254740993,01234,TRUE\n7,10115,false\n');
  expect(rows).toEqual([
    ['9007199254740993', '01234', 1],
    ['7', '10115', 0],
  ]);
});

test('a mark that could mean either is said to be in doubt', async () => {
  const { doubts } = await read('bird,grams\nowl,"1,234"\nswan,"9,500"\n');
  expect(doubts['numbers-ambiguous']).toBe('1,234 in grams was read as 1234');
});

describe('broken records', () => {
  const good = (number) => `${number},plain words here,${number * 10}\n`;
  const around = (broken) =>
    read(`n,note,count\n${good(1)}${good(2)}${broken}${good(4)}5,"a, b",50\n`);

  test.for([
    ['3,one, two, three,30\n', 'one, two, three'],
    ['3,over 1,000 birds,30\n', 'over 1,000 birds'],
    ['3,first line\n\nthird, and last,30\n', 'first line\n\nthird, and last'],
    ['3,a 5" nail,30\n', 'a 5" nail'],
    ['3,"Who" she said,30\n', '"Who" she said'],
    ['3,"Who", she said,30\n', '"Who", she said'],
    ['3,"never closed,30\n', '"never closed'],
    ['3,"say "hi", twice",30\n', 'say "hi", twice'],
    ['3,a lone\rreturn,30\n', 'a lone\rreturn'],
  ])('%j is repaired', async ([broken, note]) => {
    const { rows, rejections } = await around(broken);
    expect(rejections).toEqual([]);
    expect(rows.map(([number, , count]) => count / number)).toEqual([10, 10, 10, 10, 10]);
    expect(rows[2][1]).toBe(note);
  });

  test.for([
    '3,cut off he\n',
    '3,"cut off, he\n',
    '3,one too many,30,31\n',
    'not a record at all\n',
  ])('%j is rejected, and the rest is read', async (broken) => {
    const { rows, rejections } = await around(broken);
    expect(rejections.map(({ line }) => line)).toEqual([4]);
    expect(rows.map(([number]) => number)).toEqual([1, 2, 4, 5]);
  });

  test('a surplus cell between two texts is not guessed at', async () => {
    const { rejections } = await read('n,note,place\n1,a b,c d\n2,e f,g h\n3,i j, k l, m n\n');
    expect(rejections).toEqual([{ line: 4, reason: expect.stringContaining('not certain') }]);
  });

  test('a record cut off at the end is reported', async () => {
    const { rows, rejections } = await read('n,note\n1,"a, b"\n2,"c, d"\n3,"cut of');
    expect([rows.length, rejections[0].line]).toEqual([2, 4]);
  });

  test('two stray quotes do not swallow the records between them', async () => {
    const notes = ['"opens a quote here', 'has none at all', 'nor has this one', 'and closes it"'];
    const { rows } = await read(notes.map((note, index) => `${index}\t${note}\n`).join(''));
    expect(rows.map(([, note]) => note)).toEqual(notes);
  });

  test('a well-formed cell may hold a line that looks like a record', async () => {
    const { rows } = await around('3,"look:\n9,a b,90\nthere",30\n');
    expect(rows[2]).toEqual([3, 'look:\n9,a b,90\nthere', 30]);
  });

  test('a file with no quoting at all keeps its columns', async () => {
    const { rows } = await read(
      'label,text\nup,well, well, well\ndown,oh, no\nup,yes, "that" one\n',
    );
    expect(rows).toEqual([
      ['up', 'well, well, well'],
      ['down', 'oh, no'],
      ['up', 'yes, "that" one'],
    ]);
  });
});

test('a record over the limit is rejected, and the rest is read', async () => {
  const content = `n,note\n1,a\n2,${'b'.repeat(MAX_RECORD_BYTES)}\n3,c\n`;
  const { rows, rejections } = await read(content, {}, [1 << 20]);
  expect(rows).toEqual([
    [1, 'a'],
    [3, 'c'],
  ]);
  expect(rejections).toEqual([{ line: 3, reason: expect.stringContaining('64 MiB') }]);
});

test.for([MAX_COLUMNS + 1, 200_000])('%i columns are refused', async (count) => {
  const wide = (length) =>
    csv(['c', ''].map((start) => Array.from({ length }, (_, at) => start + at)));
  await expect(read(wide(count))).rejects.toThrow('more than 1,500 columns');
  expect((await read(wide(MAX_COLUMNS))).columns).toHaveLength(MAX_COLUMNS);
});

test.for([
  '',
  'just one line\n',
  'Dear all, the birds are back.\nCome and see them, if you can.\nBring tea.\n',
])('%j is no table', async (content) => expect((await read(content)).layout).toBeUndefined());

import { expect, test } from 'vitest';
import { readParquet, readXlsx } from '../../../../core/ingest/tabular/index.ts';
import { SharedStrings } from '../../../../core/ingest/tabular/xlsx/strings.ts';
import { imported, scratchFile } from '../../../support/tweets.ts';
import { recorder } from './reading.ts';
import { parquet, xlsx } from './writers.ts';

const entryOf = (content) => ({ name: 'file', asFile: async () => scratchFile(content) });
const styled = (style, number) => ({ xml: `s="${style}"><v>${number}</v>` });

async function sheetsOf(content, options = {}) {
  const sheets = {};
  await readXlsx(entryOf(content), options, (name) => {
    const { got, sink } = recorder();
    sheets[name] = got;
    return sink;
  });
  return sheets;
}

test('each kind of cell is read, in a table under a title and beside a margin', async () => {
  const cells = {
    day: [styled(1, 44129), '2020-10-25'],
    moment: [styled(2, 44129.541666666664), '2020-10-25 13:00:00'],
    hour: [styled(3, 0.75), '18:00:00'],
    span: [styled(4, 2.5), 2.5],
    gap: [null, null],
    rich: [
      { xml: 't="inlineStr"><is><r><t>東</t></r><r><t>京_x000D_</t></r><rPh><t>ト</t></rPh></is>' },
      '東京',
    ],
    sum: [{ xml: '><f>1+2</f><v>3</v>' }, 3],
    fault: [{ xml: 't="e"><v>#REF!</v>' }, null],
    flag: [{ xml: 't="b"><v>1</v>' }, 1],
    ring: [styled(0, '9007199254740993'), '9007199254740993'],
  };
  const rows = [
    ['Birds'],
    [],
    [null, ...Object.keys(cells)],
    [null, ...Object.values(cells).map(([cell]) => cell)],
  ];
  expect(
    (await sheetsOf(xlsx({ Empty: [], Notes: [['Counted'], ['by ear']], Birds: rows }))).null,
  ).toMatchObject({
    columns: Object.keys(cells),
    rows: [Object.values(cells).map(([, value]) => value)],
    lines: [4],
  });
});

test('days can count from 1904', async () => {
  const sheets = await sheetsOf(xlsx({ A: [['day'], [styled(1, 42667)]] }, { is1904: true }));
  expect(sheets.null.rows).toEqual([['2020-10-25']]);
});

test('ids stored as numbers keep their rows apart, with a warning', async () => {
  const rows = [
    ['id', 'tweet'],
    ...['a', 'b'].map((text) => [styled(0, '1.32034938475612E+18'), text]),
  ];
  const { report } = await imported(xlsx({ A: rows }));
  expect(report).toMatchObject({ added: 2, warnings: [{ code: 'ids-rounded' }] });
});

test('each sheet is read for itself, and a mapping applies where it can', async () => {
  const book = xlsx({
    Notes: [
      ['said', 'by'],
      ['hello', 'wren'],
    ],
    Sizes: [
      ['bird', 'grams'],
      ['owl', 300],
    ],
  });
  const { Notes: notes, Sizes: sizes } = await sheetsOf(book, { map: { text: 'said' } });
  expect([notes.posts[0].content.text, sizes.rows]).toEqual(['hello', [['owl', 300]]]);
  await expect(sheetsOf(book, { map: { text: 'sung' } })).rejects.toMatchObject({ code: 'usage' });
});

test('strings beyond those held in memory are found again', () => {
  const strings = new SharedStrings(50);
  const texts = Array.from({ length: 10 }, (_, index) => `🦉 ${index}`);
  texts.forEach((text) => strings.add(text));
  expect([...texts, null].map((_, index) => strings.at(index))).toEqual([...texts, null]);
  strings.close();
});

test('Parquet keeps 64-bit numbers exact, through every row group', async () => {
  const records = Array.from({ length: 7 }, (_, index) => ({
    ring: 2n ** 60n + BigInt(index),
    eggs: BigInt(index),
    laid: new Date(0),
  }));
  const { got, sink } = recorder();
  await readParquet(entryOf(parquet(records)), {}, sink);
  expect(got.rows).toEqual(
    records.map(({ ring }, index) => [String(ring), index, '1970-01-01T00:00:00.000Z']),
  );
});

test('a Parquet file that is cut off is named as that', async () => {
  await expect(imported(parquet([{ eggs: 1 }]).subarray(0, 60))).rejects.toThrow('cut off');
});

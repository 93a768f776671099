import fc from 'fast-check';
import { expect, test } from 'vitest';
import { looksLikeJson } from '../../../../core/ingest/json/index.ts';
import { parseExactly } from '../../../../core/ingest/json/parse.ts';
import { split } from './reading.ts';

const SETTINGS = { seed: 7, numRuns: 300 };

const record = (id) => ({ id, text: 'a "{[\\ é', user: { id: 1 }, urls: [{ id: 2 }, { id: 3 }] });
const records = (count) => Array.from({ length: count }, (_, id) => record(id));
const line = (id) => JSON.stringify(record(id));

/** The id of each record, and the line of each loss. */
const outline = (found) =>
  found.map(({ value, line, doubt }) => value?.id ?? doubt ?? `lost ${line}`);

const LAYOUTS = {
  lines: (items) => items.map((item) => `${JSON.stringify(item)}\n`).join(''),
  windows: (items) => items.map((item) => `\ufeff${JSON.stringify(item)}\r\n\r\n`).join(''),
  joined: (items) => items.map((item) => JSON.stringify(item)).join(''),
  indented: (items) => items.map((item) => JSON.stringify(item, null, 2)).join('\n'),
  array: (items) => JSON.stringify(items),
  indentedArray: (items) => JSON.stringify(items, null, '\t'),
  arrayOfLines: (items) => `[\n${items.map((item) => `${JSON.stringify(item)},\n`).join('')}]`,
  script: (items) => `window.YTD.tweets.part0 = ${JSON.stringify(items, null, 2)};`,
};
const layouts = fc.constantFrom(...Object.values(LAYOUTS));
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

const safe = (_, value) => (typeof value === 'number' && Math.abs(value) > 2 ** 52 ? 1e-9 : value);
const values = fc
  .jsonValue({ stringUnit: 'binary' })
  .map((value) => JSON.parse(JSON.stringify(value, safe)));

test('the records of any layout are those that JSON.parse gives, in chunks of any size', async () => {
  const objects = fc.array(values.map((value) => ({ value })));
  const property = fc.asyncProperty(objects, layouts, sizes, async (items, layout, sizes) => {
    expect((await split(layout(items), { sizes })).map(({ value }) => value)).toEqual(items);
  });
  await fc.assert(property, SETTINGS);
});

test('the exact parser agrees with JSON.parse, and keeps the digits that it would lose', () => {
  const tricky = fc.string({
    unit: fc.constantFrom('"', '\\', ',]', 'NaN', '9'.repeat(17), 'Id(1)'),
  });
  const large = fc.bigInt({ min: 2n ** 53n, max: 10n ** 30n });
  const property = fc.property(values, tricky, large, (value, text, id) => {
    const json = `[${JSON.stringify(value, null, '\t')},${JSON.stringify(text)},${id},0.${id}]`;
    expect(parseExactly(json)).toEqual(JSON.parse(json).with(2, String(id)));
  });
  fc.assert(property, SETTINGS);
});

test('the MongoDB shell’s calls, trailing commas and raw tabs are read', async () => {
  const json =
    '{"a": NumberLong(9007199254740993), "b": NumberLong("7"), "c": ObjectId("12"), "d": new Date(5),' +
    ' "e": ISODate("2020-10-25T13:00:00Z"), "f": Timestamp(1, 2), "g": ["x\ty", NaN,],}';
  expect((await split(json))[0].value).toEqual({
    a: '9007199254740993',
    b: 7,
    c: '12',
    d: 5,
    e: '2020-10-25T13:00:00Z',
    f: 'Timestamp(1, 2)',
    g: ['x\ty', null],
  });
});

test('a damaged file gives the same records and losses in chunks of any size', async () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('{}[]",:\\\r\n')));
  const changes = fc.array(fc.tuple(fc.nat(), byte), { maxLength: 6 });
  const limits = fc.constantFrom(undefined, 60, 400);
  const property = fc.asyncProperty(
    fc.record({ layout: layouts, paged: fc.boolean(), changes, cut: fc.option(fc.nat()) }),
    sizes,
    limits,
    async ({ layout, paged, changes, cut }, sizes, maxBytes) => {
      const page = { statuses: records(6), more: { next: [] } };
      const whole = Buffer.from(layout(paged ? [page, page] : records(12)));
      for (const [place, value] of changes) whole[place % whole.length] = value;
      const bytes = whole.subarray(0, cut === null ? undefined : cut % whole.length);
      expect(await split(bytes, { sizes, maxBytes })).toEqual(await split(bytes, { maxBytes }));
    },
  );
  await fc.assert(property, SETTINGS);
});

test.for([
  ['lines', 0, '\n', '', ''],
  ['an array of lines', 0, ',\n', '[\n', '\n]'],
  ['indented objects', 2, '\n', '', ''],
])(
  'in %s, a record cut at any place costs only itself',
  async ([, indent, between, open, close]) => {
    const [first, second, ...rest] = records(4).map((item) => JSON.stringify(item, null, indent));
    const lost = (open + first + between).split('\n').length;
    for (let length = 1; length < second.length; length++) {
      const text = open + [first, second.slice(0, length), ...rest].join(between) + close;
      expect(outline(await split(text)), text).toEqual([0, `lost ${lost}`, 2, 3]);
    }
  },
);

test('a file cut at any place keeps every whole record, and says that it was cut', async () => {
  for (const open of ['[', '{"statuses":[', '{"meta":{"n":[]},"hits":{"hits":[']) {
    const text = open + [0, 1, 2].map(line).join();
    for (let length = open.length + line(0).length; length <= text.length; length++) {
      const whole = Math.floor((length - open.length + 1) / (line(0).length + 1));
      expect(outline(await split(text.slice(0, length)))).toEqual([
        ...[0, 1, 2].slice(0, whole),
        /\}\]\},?$/.test(text.slice(0, length)) ? 'list-unclosed' : 'lost 1',
      ]);
    }
  }
});

test('a record that follows a cut one on the same line is found', async () => {
  const cut = line(1).slice(0, 18);
  expect(outline(await split(`${cut}${line(2)}\n${line(3)}`))).toEqual(['lost 1', 2, 3]);
  expect(outline(await split(`[${line(0)},${cut},${line(2)}]`))).toEqual([0, 'lost 1', 2]);
});

test('lines are counted across every kind of line end, and each stray line is a loss', async () => {
  const found = await split(`${line(0)}\r${line(1)}\r\n\nRate limit\n{"id":1 2}\n\0\0${line(2)}`);
  expect(found.map(({ line, reason }) => [line, reason])).toEqual([
    [1, undefined],
    [2, undefined],
    [4, 'The line is not a JSON object.'],
    [5, 'The record is not valid JSON.'],
    [6, undefined],
  ]);
});

test('a list too large to hold is read item by item, under any key', async () => {
  for (const key of ['statuses', 'my own name for it']) {
    for (const indent of [0, 1]) {
      const text = JSON.stringify({ n: 1, [key]: records(3000), after: [{}] }, null, indent);
      const found = await split(`${text}\n${line(3000)}`, { maxBytes: 140_000 });
      expect(found.map(({ value }) => value)).toEqual(records(3001));
    }
  }
});

test('a long array of plain values is a list of them, and a short one a row', async () => {
  const items = [...Array(2000).fill('x'.repeat(200)), -1.5, true, null];
  expect((await split(JSON.stringify(items))).map(({ value }) => value)).toEqual(items);
  expect(await split('["a", 1]')).toEqual([{ line: 1, value: ['a', 1] }]);
});

test('a page read item by item says so if that loses its includes', async () => {
  const text = JSON.stringify({ data: records(5), includes: {} });
  expect(outline(await split(text, { maxBytes: 400 }))).toEqual([0, 1, 2, 3, 4, 'includes-unread']);
});

test('a record over either limit is refused by name, and its neighbours are read', async () => {
  const nested = (depth) => ({
    id: 1,
    in: JSON.parse('['.repeat(depth - 1) + ']'.repeat(depth - 1)),
  });
  const long = (length) => ({ id: 1, text: 'x'.repeat(length - '{"id":1,"text":""}'.length) });
  for (const layout of [LAYOUTS.lines, LAYOUTS.array]) {
    const around = (item) => split(layout([record(0), item, record(2)]), { maxBytes: 2 ** 20 });
    expect(outline(await around(nested(256)))).toEqual([0, 1, 2]);
    expect(outline(await around(long(2 ** 20)))).toEqual([0, 1, 2]);
    for (const [item, limit] of [
      [nested(257), /256 levels/],
      [long(2 ** 20 + 1), /1 MiB/],
    ]) {
      expect((await around(item)).map(({ value, reason }) => value?.id ?? reason)).toEqual([
        0,
        expect.stringMatching(limit),
        2,
      ]);
    }
  }
  expect(outline(await split(`${'['.repeat(100_000)}\n${line(0)}`))).toEqual(['lost 1', 0]);
});

test('JSON is told from other text by its start', () => {
  const looks = (text) => looksLikeJson(Buffer.from(text));
  const json = [
    ...Object.values(LAYOUTS).map((layout) => layout(records(2))),
    '[]',
    `end"}\n${line(0)}`,
  ];
  expect(json.filter((text) => !looks(text))).toEqual([]);
  expect(
    ['', 'id,text\n1,"{""a"":1}"', '[id],[text]', '"a","b"', '{x} y', 'a=1'].filter(looks),
  ).toEqual([]);
});

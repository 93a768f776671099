import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TABLE_FORMATS } from '../../../core/contract/export.ts';
import { afterSurvey } from '../../../core/export/survey.ts';
import { writeTableFile } from '../../../core/export/table-file.ts';
import { xlsxChunks } from '../../../core/export/xlsx/workbook.ts';
import { writeChunks } from '../../../core/files/write-chunks.ts';
import { HOSTILE, readSaved, readSheets } from '../../support/exports.ts';
import { scratchFolder } from '../../support/tweets.ts';
import { scratchWorkspace } from '../../support/workspace.ts';

const LARGEST = 2n ** 63n - 1n;

async function saved(format, columns, rows) {
  const path = join(scratchFolder(), `table.${format}`);
  const outcome = await writeTableFile(path, { columns, rows }, { format });
  const [names, ...read] = await readSaved(path);
  return { ...outcome, count: outcome.rows, path, names, rows: read };
}

describe.each(TABLE_FORMATS)('%s', (format) => {
  test('hostile text stays text, as a cell and as a name', async () => {
    const { names, rows } = await saved(format, HOSTILE, [HOSTILE]);
    const guarded = (text) => (format === 'csv' && /^[=+]/.test(text) ? `'${text}` : text);
    expect([names, ...rows]).toEqual([HOSTILE.map(guarded), HOSTILE.map(guarded)]);
  });

  test('a table with no rows keeps its columns', async () => {
    expect(await saved(format, ['a', 'b'], [])).toMatchObject({ names: ['a', 'b'], rows: [] });
  });

  test('Roost imports it again', async () => {
    const rows = Array.from({ length: 5 }, (_, at) => [`fern ${at}`, at, at + 0.5]);
    const workspace = scratchWorkspace();
    await workspace.add((await saved(format, ['plant', 'n', 'x'], rows)).path, [{ as: 'table' }]);
    const [{ name }] = workspace.contents().tables;
    expect(workspace.rows(`SELECT * FROM "${name}"`)).toEqual(rows);
  });

  test.each([0.25, 1])('a failure %s of the way leaves the earlier file alone', async (share) => {
    const folder = scratchFolder();
    const path = join(folder, 'table');
    writeFileSync(path, 'earlier');
    const rows = Array.from({ length: 8192 }, (_, at) => [at, 'word '.repeat(40)]);
    const report = (_, fraction) => {
      if (fraction >= share) throw new Error('Stopped');
    };
    const options = { format, progress: { report, total: rows.length } };
    const writing = writeTableFile(path, { columns: ['a', 'b'], rows }, options);
    await expect(writing).rejects.toThrow('Stopped');
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['table'], 'earlier']);
  });
});

describe('XLSX', () => {
  test('ids, and numbers that Excel would round or refuse, are text', async () => {
    const columns = ['user_id', 'code', 'a', 'b', 'c', 'd', 'e', 'f'];
    const row = [12, '007', LARGEST, 1234567890123456, -Infinity, 0.1 + 0.2, 3e30, null];
    expect((await saved('xlsx', columns, [row])).rows).toEqual([
      ['12', '007', `${LARGEST}`, '1234567890123456', '-Infinity', 0.1 + 0.2, 3e30, null],
    ]);
  });

  test('any text comes back as it was, in any of many columns', async () => {
    const awkward = fc.constantFrom(
      '_x0041_',
      '_x000a_',
      '_x',
      '00e9',
      'x000a',
      '_',
      '\0',
      '\r',
      ' ',
      '\ud800',
    );
    const text = fc.string({
      unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 1 })),
    });
    const rows = fc.sample(fc.array(text, { minLength: 30, maxLength: 30 }), {
      seed: 1,
      numRuns: 400,
    });
    const [columns, ...rest] = rows;
    expect(await saved('xlsx', columns, rest)).toMatchObject({ names: columns, rows: rest });
  });

  test('text too long for a cell goes on beside it, and that is said', async () => {
    const long = '🐦'.repeat(40_000);
    const { names, rows, notes } = await saved(
      'xlsx',
      ['text', 'n'],
      [
        [long, 1],
        ['short', 2],
      ],
    );
    expect(names).toEqual(['text', 'text (part 2)', 'text (part 3)', 'n']);
    const pieces = rows[0].slice(0, 3);
    expect(pieces.join('')).toBe(long);
    expect(pieces.every((piece) => piece.length <= 32_767 && piece.isWellFormed())).toBe(true);
    expect([rows[0][3], rows[1]]).toEqual([1, ['short', null, null, 2]]);
    expect(notes).toEqual([expect.stringContaining('32,767')]);
  });

  test('rows too many for a sheet go on in the next, and that is said', async () => {
    const path = join(scratchFolder(), 'table.xlsx');
    const notes = [];
    const write = (table) => xlsxChunks(table, (note) => notes.push(note), 2);
    await writeChunks(path, afterSurvey(['n'], [[1], [2], [3], [4], [5]], write));
    expect(readSheets(path).map((rows) => rows.join())).toEqual(['n,1,2', 'n,3,4', 'n,5']);
    expect(notes).toEqual([expect.stringContaining('3 sheets')]);
  });
});

describe('Parquet', () => {
  test('each column has the type that holds all of it exactly', async () => {
    const columns = ['id', 'n', 'x', 'at', 'user.day', 'mixed', 'wide', 'none', 'n'];
    const { names, rows, notes } = await saved('parquet', columns, [
      ['1', LARGEST, 1, '2020-10-25T13:00:00Z', '2020-02-30T00:00:00Z', 1.5, LARGEST, null, 1],
      ['', -3, Infinity, null, null, 'two', 0.5, null, null],
    ]);
    expect(names.at(-1)).toBe('n:1');
    const moment = new Date(Date.UTC(2020, 9, 25, 13));
    expect(rows).toEqual([
      ['1', LARGEST, 1, moment, '2020-02-30T00:00:00Z', '1.5', `${LARGEST}`, null, 1n],
      ['', -3n, Infinity, null, null, 'two', '0.5', null, null],
    ]);
    expect(notes).toEqual([expect.stringContaining('"mixed" and "wide"')]);
  });

  test('a last row, several row groups on, still decides the type', async () => {
    const filler = 'x'.repeat(20_000);
    const given = Array.from({ length: 2000 }, (_, at) => [at === 1999 ? 0.5 : at, filler]);
    const { rows, count } = await saved('parquet', ['n', 'filler'], given.values());
    expect([count, rows.map(([n]) => n)]).toEqual([2000, given.map(([n]) => n)]);
  });
});

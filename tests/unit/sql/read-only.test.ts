import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runQuery } from '../../../core/store/queries/user-query.ts';
import { tokensOf } from '../../../core/store/user-sql/tokens.ts';
import { openWorkspace } from '../../../core/store/workspace.ts';
import { workspaceOf } from '../../support/engine.ts';
import { imported, tweet } from '../../support/tweets.ts';

const SETTINGS = ['writable_schema', 'busy_timeout', 'journal_mode', 'locking_mode', 'threads'];
const REFUSED = [
  `INSERT INTO roost_state VALUES ('a', '1')`,
  `WITH one AS (SELECT 1) INSERT INTO roost_state VALUES ('a', '1') RETURNING key`,
  'UPDATE roost_posts SET likes = 9',
  'DROP VIEW posts',
  'CREATE TEMP TABLE mine AS SELECT 1',
  'BEGIN EXCLUSIVE',
  'ANALYZE',
  `ATTACH 'OTHER' AS other`,
  `/* SELECT */ ; attach 'file:OTHER?mode=rwc' AS other`,
  `VACUUM INTO 'OTHER'`,
  `EXPLAIN VACUUM INTO 'OTHER'`,
  'PRAGMA writable_schema = ON',
  '\ufeffPRAGMA writable_schema = ON',
  'PRAGMA busy_timeout(7)',
  `-- SELECT\n pRaGmA main . "locking_mode" = EXCLUSIVE`,
  `PRAGMA [threads] = 3`,
  'EXPLAIN PRAGMA writable_schema = ON',
  'EXPLAIN QUERY PLAN PRAGMA busy_timeout = 7',
  'PRAGMA query_only = OFF',
  'PRAGMA journal_mode = DELETE',
  'PRAGMA wal_checkpoint',
  `PRAGMA 'optimize'`,
  'SELECT * FROM pragma_optimize',
  `SELECT * FROM main.'PRAGMA_OPTIMIZE'(65538)`,
  `SELECT load_extension('OTHER')`,
];
const FAILING = [
  'SELECT 1; SELECT 2',
  `SELECT ';'; PRAGMA writable_schema = ON`,
  'SELECT 1\0; DROP VIEW posts',
  `SELECT * FROM pragma_journal_mode('delete')`,
  'SELECT * FROM pragma_busy_timeout(7)',
  'SELECT * FROM pragma_writable_schema(1)',
  'SELECT * FROM pragma_wal_checkpoint',
];

test.for([...REFUSED, ...FAILING])('%j changes no file and no setting', async (sql) => {
  const path = await workspaceOf([tweet(1)]);
  const before = readFileSync(path);
  for (const access of ['read', 'write']) {
    const db = openWorkspace(path, access);
    const settings = () => SETTINGS.map((name) => db.pragma(name, { simple: true }));
    const earlier = settings();
    const query = sql.replace('OTHER', join(dirname(path), 'other.sqlite'));
    expect(() => [...runQuery(db, query).rows]).toThrow(REFUSED.includes(sql) ? 'read-only' : /./);
    expect(settings()).toEqual(earlier);
    db.close();
  }
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(['study.roost']);
});

test.for([
  [`SELECT 'a; DROP' AS "b;", 1 /* ; */ ; -- ;`, ['a; DROP', 1]],
  [`SELECT replace('pragma x = 1', 'x', 'it''s')`, [`pragma it's = 1`]],
  ['VALUES (1, 2);;', [1, 2]],
  ['PRAGMA page_size', [8192]],
  ['PRAGMA main.table_info(hashtags)', expect.arrayContaining(['post_id'])],
  [`SELECT name FROM pragma_table_info('links')`, ['post_id']],
  ['EXPLAIN QUERY PLAN SELECT 1', expect.arrayContaining(['SCAN CONSTANT ROW'])],
])('%j only reads, and is answered', async ([sql, first]) => {
  const { db } = await imported([tweet(1)]);
  expect([...runQuery(db, sql).rows][0]).toEqual(first);
});

test('a text that SQLite takes for one statement has no semicolon among its tokens', () => {
  const db = new Sqlite(':memory:');
  const piece = fc.constantFrom(...`' " \` [ ] ; -- /* */ \n a 1`.split(' '), ' ');
  const inside = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
  const wrapped = fc
    .tuple(fc.constantFrom(`'_'`, '"_"', '`_`', '[_]', '/*_*/', '--_\n'), inside)
    .map(([frame, text]) => frame.replace('_', text));
  const seen = new Set();
  const check = (parts) => {
    const sql = `SELECT 1 ${parts.join(' ')} \n, 2`;
    const tokens = tokensOf(sql);
    try {
      if (db.prepare(sql).columns().length < 2) return;
      expect(tokens).not.toContain(';');
      seen.add(sql.includes(';') ? 'hidden' : 'none');
    } catch (error) {
      if (error.name === 'AssertionError') throw error;
      if (!error.message.includes('more than one statement')) return;
      expect(tokens).toContain(';');
      seen.add('several');
    }
  };
  fc.assert(fc.property(fc.array(wrapped, { maxLength: 3 }), check), { seed: 7, numRuns: 3000 });
  expect(seen).toEqual(new Set(['hidden', 'none', 'several']));
});

test.for([
  ['SELECT * FROM post', 'no such table: post', 'Did you mean posts?'],
  ['SELECT liks FROM posts', 'no such column: liks', 'Did you mean likes?'],
  ['SELECT followers FROM posts', 'no such column', 'Did you mean author_followers?'],
  ['SELECT colour FROM links', 'no such column', 'The columns of links are post_id, url.'],
  ['SELECT 1 FROM posts WHERE lang = "en"', 'no such column', `single quotes: 'en'`],
  ['SELECT id FROM posts, users', 'ambiguous', 'posts.id'],
  ['SELECT (1', 'incomplete', 'close every bracket'],
  ['SELECT ?', 'parameter', 'Write the value itself'],
  [' -- nothing', 'empty', 'SELECT * FROM posts'],
])('%j is met with its cause and a way out', async ([sql, cause, hint]) => {
  const { db } = await imported([tweet(1)]);
  expect(() => runQuery(db, sql)).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(cause),
      hint: expect.stringContaining(hint),
    }),
  );
});

import { createHmac } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LABEL_JOINT } from '../../../core/contract/export.ts';
import { readKey, replaceKey } from '../../../core/export/pseudonyms/key.ts';
import { Known } from '../../../core/export/pseudonyms/known.ts';
import { Pseudonymiser } from '../../../core/export/pseudonyms/pseudonymiser.ts';
import { readKnown } from '../../../core/export/pseudonyms/workspace.ts';
import { scratchWorkspace } from '../../support/workspace.ts';
import { openWorkspace } from '../../../core/store/workspace.ts';
import { entities, scratchFile, scratchFolder, tweet, user } from '../../support/tweets.ts';

const KEY = Buffer.alloc(32, 7);
const LONG_ID = '1521089220054218137';
const DID = 'did:plc:abcd1234';

/** As docs/export.md defines a pseudonym. */
function hash(kind, value) {
  const digest = createHmac('sha256', KEY).update(`${kind}\0${value}`).digest();
  const letters = [...digest.subarray(0, 15)].map((byte) => 'bcdfghjkmnpqrstv'[byte % 16]);
  return `${kind}_${letters.join('')}`;
}
const [id, handle, name] = ['id', 'user', 'name'].map((kind) => (value) => hash(kind, value));
const ANN = handle('ann_lee');

function pseudonymiser(key = KEY) {
  const known = new Known(['the', 'best', 'en'], (value) =>
    value === Number(LONG_ID) ? LONG_ID : undefined,
  );
  for (const one of ['12', '783214', '20008161', 'p-77x']) known.add('id', one);
  const handles = ['Ann_Lee', 'bobcat', 'the', 'en', 'post', 'cy@masto.example', 'di.bsky.social'];
  for (const one of handles) known.add('handle', one);
  for (const one of ['Ann Lee 🌈', 'The Best', 'Bo', '山田太郎']) known.add('name', one);
  known.dids.set('di.bsky.social', DID);
  return new Pseudonymiser(key, known);
}
const hidden = (column, cells, others = []) => {
  const rows = cells.map((cell) => [cell]);
  return Array.from(pseudonymiser().rows([column, ...others], rows), ([cell]) => cell);
};

describe('text', () => {
  test.each([
    ['RT @ANN_LEE: hi @stranger!', `RT @${ANN}: hi @${handle('stranger')}!`],
    ['RT@ann_lee .@the ＠Ann_Lee', `RT@${ANN} .@${handle('the')} ＠${ANN}`],
    ['@ann_lee.Next', `@${ANN}.Next`],
    ['ask ann_lee or #BobCat', `ask ${ANN} or #${handle('bobcat')}`],
    ['我是bobcat的朋友山田太郎です', `我是${handle('bobcat')}的朋友${name('山 田 太 郎')}です`],
    ['\u200f@ann_lee\u200f שלום', `\u200f@${ANN}\u200f שלום`],
    ['the best of The Best', `the best of ${name('the best')}`],
    ['by ANN LEE, today', `by ${name('ann lee')}, today`],
    [
      `see ${LONG_ID}, x783214 and p-77x`,
      `see ${id(LONG_ID)}, x${id('783214')} and ${id('p-77x')}`,
    ],
    ['author_handle_ann_lee_en', `author_handle_${ANN}_en`],
    [
      '@cy and @cy@masto.example',
      `@${handle('cy@masto.example')} and @${handle('cy@masto.example')}`,
    ],
    ['@Di.bsky.social.', `@${handle('di.bsky.social')}.`],
    ['mail eve@example.org', `mail ${handle('eve@example.org')}`],
    [`${DID} at://${DID}/a.b/3k`, `${id(DID)} ${id(`at://${DID}/a.b/3k`)}`],
    [
      '{"id": 55, "screen_name": "zed", "name": "Zed Z", "n": 3}',
      `{"id": "${id('55')}", "screen_name": "${handle('zed')}", "name": "${name('zed z')}", "n": 3}`,
    ],
    [
      '(https://twitter.com/Zed/status/20/photo/1).',
      `(https://twitter.com/${handle('zed')}/status/${id('20')}/photo/1).`,
    ],
    [`x.com/i/web/status/${LONG_ID}`, `x.com/i/web/status/${id(LONG_ID)}`],
    ['http://twitter.com/#!/zed', `http://twitter.com/#!/${handle('zed')}`],
    [
      'https://x.com/intent/user?screen_name=zed',
      `https://x.com/intent/user?${hash('link', '?screen_name=zed')}`,
    ],
    ['https://t.co/abcdef', `https://t.co/${hash('link', 't.co/abcdef')}`],
    ['pic.twitter.com/Ab1', `pic.twitter.com/${hash('link', 'pic.twitter.com/Ab1')}`],
    [
      'https://masto.example/@cy/109',
      `https://masto.example/@${handle('cy@masto.example')}/${id('109')}`,
    ],
    [
      'https://other.example/users/zed/statuses/109',
      `https://other.example/users/${handle('zed')}/statuses/${id('109')}`,
    ],
    [
      'https://bsky.app/profile/di.bsky.social/post/3k',
      `https://bsky.app/profile/${handle('di.bsky.social')}/post/${id(`at://${DID}/app.bsky.feed.post/3k`)}`,
    ],
    [
      'https://news.example/go?u=https%3A%2F%2Ftwitter.com%2Fzed',
      `https://news.example/go?u=https://twitter.com/${handle('zed')}`,
    ],
    ['https://bobcat.blog.example/a', `https://${handle('bobcat')}.blog.example/a`],
  ])('hides %s', (text, expected) => {
    expect(pseudonymiser().text(text)).toBe(expected);
  });

  test.each([
    'the best post of 12, said Bo @ noon',
    'bobcats cost 1234567 or 0.12345678901234567',
    'https://news.example/2020/a%20story?page=2',
  ])('leaves %s', (text) => {
    expect(pseudonymiser().text(text)).toBe(text);
  });

  test('no known handle or id survives between any other text', () => {
    const secret = fc.constantFrom('ann_lee', '@ANN_lee', 'BobCat', LONG_ID, '20008161');
    const around = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom('https://x.com/', 'https://a.example/', '"k":"', 'http://', '@', 'at://'),
    );
    const gap = fc.constantFrom(' ', '/', '\n', ',', '"', '(', '=', '語');
    const hider = pseudonymiser();
    fc.assert(
      fc.property(fc.tuple(around, around, gap, secret, gap, around), (pieces) => {
        expect(hider.text(pieces.join(''))).not.toMatch(/ann_lee|bobcat|15210892|20008161/i);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('rows', () => {
  test('a column named for ids, handles or names is hidden whole, known or not', () => {
    expect(hidden('user.id_str', ['5', 5, 5n, null, ''])).toEqual([
      ...Array(3).fill(id('5')),
      null,
      '',
    ]);
    expect(hidden('author_id', ['@ann_lee'])).toEqual([`@${ANN}`]);
    expect(hidden('inReplyToScreenName', ['Zed', 'The'])).toEqual([handle('zed'), handle('the')]);
    expect(hidden('mention_ids', ['["5","6"]'])).toEqual([`["${id('5')}","${id('6')}"]`]);
    expect(hidden('User Display Name', ['Zed Z'])).toEqual([name('zed z')]);
    expect(hidden('source', ['5'], ['target'])).toEqual([id('5')]);
    expect(hidden('source', ['Web'])).toEqual(['Web']);
  });

  test('under any other name, the values tell', () => {
    expect(hidden('lang', ['bobcat', 'the'])).toEqual([handle('bobcat'), handle('the')]);
    expect(hidden('x', ['Bo', 'Ann Lee 🌈'])).toEqual([name('bo'), name('ann lee')]);
    expect(hidden('likes', [12, 783214, 9])).toEqual([id('12'), id('783214'), id('9')]);
    expect(hidden('x', [1, 2, 783214])).toEqual([1, 2, id('783214')]);
    expect(hidden('x', [BigInt(LONG_ID), Number(LONG_ID)])).toEqual([id(LONG_ID), id(LONG_ID)]);
    expect(hidden('name', ['Around 12', 'Around the (3)', 'the: so'])).toEqual([
      `Around ${id('12')}`,
      `Around ${handle('the')} (3)`,
      `${handle('the')}: so`,
    ]);
  });

  test('a network’s labels are hidden even once the workspace no longer has the accounts', () => {
    const zed = handle('zed');
    expect(hidden('label', ['Zed', 'zed: so', '#tag', '12'], ['in_degree'])).toEqual([
      zed,
      `${zed}: so`,
      '#tag',
      id('12'),
    ]);
    expect(hidden('name', ['Around Zed', 'ferries'], ['top_id'])).toEqual([
      `Around ${zed}`,
      'ferries',
    ]);
  });

  test('figures and ordinary words that some account shares are left', () => {
    for (const [column, cells] of [
      ['followers', [12, 783214, 5, 6, 7]],
      ['count(id)', [12]],
      ['cost', [0.5, 3e18, Infinity]],
      ['hour', ['11', '12', '13']],
      ['lang', ['en']],
      ['kind', ['post', 'reply']],
    ]) {
      expect(hidden(column, cells)).toEqual(cells);
    }
  });

  test('rows past those surveyed are hidden too, in order, and read only as needed', () => {
    let read = 0;
    function* endless() {
      for (;;) yield [read++, 'bobcat'];
    }
    const rows = pseudonymiser().rows(['n', 'x'], endless());
    const taken = Array.from({ length: 1500 }, () => rows.next().value);
    expect(taken).toEqual(taken.map((_, at) => [at, handle('bobcat')]));
    expect(read).toBe(1500);
  });
});

test('a label that was cut short does not show how a handle or name starts', () => {
  const labels = ['ann_l…', 'By Ann Le…', '15210892…', 'ferries…', '\u2068bobcat\u2069'];
  expect(pseudonymiser().labels(labels)).toEqual(['…', 'By …', '…', 'ferries…', handle('bobcat')]);
});

test('a label made of several cells has each hidden as a cell', () => {
  const [label] = pseudonymiser().labels([['Bo', 'bobcat', '7'].join(LABEL_JOINT)]);
  expect(label.split(LABEL_JOINT)).toEqual([name('bo'), handle('bobcat'), '7']);
});

test('a warning does not show the nodes that a recipe names, however short', () => {
  const warnings = [{ code: 'no-path', message: 'No path leads from "30" to "x" in 30 hops.' }];
  const run = { analysis: 'network', params: { from: '30', landmarks: ['x'] }, warnings };
  expect(pseudonymiser().summary(run).warnings[0].message).toBe(
    `No path leads from "${id('30')}" to "${id('x')}" in 30 hops.`,
  );
});

test('a recipe names nobody, in its parameters or its SQL', () => {
  const recipe = {
    analysis: 'network',
    params: { kind: 'retweet', from: 'ann_lee', to: null, landmarks: ['5'], seed: 12 },
    where: `author_id IN ('5', 6) AND likes > 12 AND lower(author_handle) = 'zed' OR text = 'bobcat'`,
  };
  expect(pseudonymiser().recipe(recipe)).toEqual({
    analysis: 'network',
    params: { kind: 'retweet', from: ANN, to: null, landmarks: [id('5')], seed: 12 },
    where:
      `author_id IN ('${id('5')}', '${id('6')}') AND likes > 12 AND ` +
      `lower(author_handle) = '${handle('zed')}' OR text = '${handle('bobcat')}'`,
  });
});

test('a workspace makes known its mentions, earlier handles, own columns and tables', async () => {
  const workspace = scratchWorkspace();
  await workspace.add(
    scratchFile([
      tweet(LONG_ID, { user: user(1, { screen_name: 'oldbird' }) }),
      tweet(2, {
        created_at: 'Mon Oct 26 13:00:00 +0000 2020',
        entities: entities({ mentions: [9] }),
      }),
    ]),
  );
  await workspace.add(scratchFile('Username,name,age\nzedzed,Zed Zeta,30\n', 'people.csv'));
  const db = openWorkspace(workspace.path, 'read');
  const hider = new Pseudonymiser(KEY, readKnown(db));
  expect(hider.text('oldbird user9 zedzed Zed Zeta')).toBe(
    [...['oldbird', 'user9', 'zedzed'].map(handle), name('zed zeta')].join(' '),
  );
  expect([...hider.rows(['x'], [[Number(LONG_ID)]])]).toEqual([[id(LONG_ID)]]);
  db.close();
});

describe('the key', () => {
  test('is made once, for its owner alone, and another gives other pseudonyms', () => {
    const file = join(scratchFolder(), 'new', 'pseudonyms.key');
    const key = readKey(file);
    expect(readKey(file)).toEqual(key);
    if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);
    const retired = [replaceKey(file), replaceKey(file)];
    expect(readKey(retired[0])).toEqual(key);
    const aliases = [...retired, file].map((one) => pseudonymiser(readKey(one)).text('@a'));
    expect(new Set(aliases).size).toBe(3);
  });

  test('a file that is no key is refused and left as it is', () => {
    const file = join(scratchFolder(), 'notes.txt');
    writeFileSync(file, 'short');
    expect(() => readKey(file)).toThrow('is not a key');
    expect(readFileSync(file, 'utf8')).toBe('short');
  });
});

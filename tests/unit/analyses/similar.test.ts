import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bucketOf } from '../../../core/ml/text/murmur.ts';
import { plantedAccounts } from '../../../core/sample/planted.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { writeSample } from '../../../core/sample/write-sample.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import { original, records, takingUp } from '../../support/people.ts';
import { analyse, codesOf, column } from '../../support/results.ts';
import { imported, retweet, scratchFolder, user } from '../../support/tweets.ts';

const neighbours = (db, params) => records(analyse(db, 'similar', params).tables.neighbours);

function bruteForce(documents, { top, numFeatures }) {
  const ids = Object.keys(documents).sort();
  const featuresOf = (id) =>
    documents[id].map((post) => (numFeatures ? bucketOf(String(post), numFeatures) : post));
  const features = [...new Set(ids.flatMap(featuresOf))];
  const idf = features.map((one) =>
    Math.log((ids.length + 1) / (ids.filter((id) => featuresOf(id).includes(one)).length + 1)),
  );
  const vectorOf = (id) =>
    features.map((one, at) => featuresOf(id).filter((own) => own === one).length * idf[at]);
  const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);
  const cosine = (a, b) => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  return ids.flatMap((id) =>
    ids
      .map((other) => ({
        other_id: other,
        similarity: Number(cosine(vectorOf(id), vectorOf(other)).toFixed(10)),
        shared: new Set(documents[id].filter((post) => documents[other].includes(post))).size,
      }))
      .filter(({ other_id, similarity, shared }) => other_id !== id && similarity > 0 && shared > 0)
      .sort((a, b) => b.similarity - a.similarity)
      .slice(0, top)
      .map(({ similarity, ...rest }, at) => ({
        ...rest,
        user_id: id,
        rank: at + 1,
        similarity: expect.closeTo(similarity, 9),
      })),
  );
}

test('neighbours equal brute force, hashed or not, with ties by id as text', async () => {
  const posts = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 5 });
  const holds = async (lists, top, numFeatures) => {
    const documents = Object.fromEntries(lists.map((list, at) => [7 * at + 1, list]));
    const { db } = await imported(takingUp(documents));
    const params = { top, numFeatures };
    expect(neighbours(db, params)).toMatchObject(bruteForce(documents, params));
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(posts, { minLength: 2, maxLength: 25, size: 'max' }),
      fc.integer({ min: 1, max: 6 }),
      fc.constantFrom(null, 7),
      holds,
    ),
    { seed: 4, numRuns: 30 },
  );
});

const DOCUMENTS = { 1: [101, 102], 2: [101, 102, 103], 3: [103], 4: [104] };

test.each(['tfidf', 'word2vec'])(
  '%s: one user, by id or handle, has their rows',
  async (method) => {
    const { db } = await imported(takingUp(DOCUMENTS));
    const own = neighbours(db, { method }).filter(({ user_id }) => user_id === '2');
    expect(own).toHaveLength(method === 'tfidf' ? 2 : 3);
    expect(Object.keys(own[0]).join()).toBe(
      'user_id,rank,other_id,similarity,shared,user_handle,other_handle',
    );
    for (const name of ['2', 'user2', ' @USER2']) {
      expect(neighbours(db, { method, user: name })).toEqual(own);
    }
    expect(neighbours(db, { method, lists: false })).toEqual([]);
  },
);

test('the order of the files does not matter', async () => {
  const posts = takingUp(DOCUMENTS);
  const [one, other] = [await imported(posts), await imported([...posts].reverse())];
  const method = 'word2vec';
  expect(neighbours(other.db, { method })).toEqual(neighbours(one.db, { method }));
});

test('an account with nothing to go on, or no such account, gets a sentence', async () => {
  const twin = retweet(7, original(105), { user: user(5, { screen_name: 'User1' }) });
  const { db } = await imported([...takingUp(DOCUMENTS), twin]);
  const said = (params) => analyse(db, 'similar', params).warnings[0].message;
  expect(said({ user: '4' })).toMatch(/^@user4 has no retweet or reply in common/);
  expect(said({ user: '999' })).toMatch(/^@user999 has not retweeted/);
  expect(said({ user: '4', method: 'word2vec', minCount: 2 })).toMatch(/rarer than minCount/);
  expect(() => said({ user: `no'body` })).toThrow(/no account with the id or handle/);
  expect(() => said({ user: 'user1' })).toThrow(/handle of 1 and 5/);
  expect(() => said({ method: 'word2vec', minCount: 9 })).toThrow(/9 times/);
  expect(codesOf(analyse(db, 'similar', { method: 'word2vec' }))).toEqual(['untrained']);
});

test('Word2Vec finds the sample’s communities, even between users who share nothing', async () => {
  const options = { posts: 8000, seed: 42 };
  const file = join(scratchFolder(), 'sample.jsonl');
  await writeSample(file, options, () => {});
  const db = createWorkspace('');
  await importFiles(db, [file], () => {});
  const { tables } = analyse(db, 'similar', { method: 'word2vec' });
  db.close();
  const { communityOf } = plantedAccounts(options);
  const together = (rows) =>
    rows.filter((row) => communityOf.get(row.user_id) === communityOf.get(row.other_id)).length /
    rows.length;
  const rows = records(tables.neighbours);
  // By chance it would be 0.16.
  expect(together(rows)).toBeGreaterThan(0.6);
  expect(together(rows.filter(({ shared }) => shared === 0))).toBeGreaterThan(0.5);
  const losses = column(tables.loss, 'loss');
  expect(losses.at(-1)).toBeLessThan(losses[0]);
}, 60_000);

test('retweets that do not link to their original are matched by its author and text', async () => {
  const file = join(scratchFolder(), 'posts.csv');
  const rows = ['ann,RT @owl: Dusk', 'bob,RT @owl: Dusk', 'cat,RT @tit: Dusk', 'dan,RT @owl: Dawn'];
  const lines = rows.map((row, at) => `${at + 1},2021-03-01 12:00:00,TRUE,${row}`);
  writeFileSync(file, ['id,created,isRetweet,screenName,text', ...lines].join('\n'));
  const db = createWorkspace('');
  await importFiles(db, [file], () => {});
  const found = neighbours(db).map((row) => [row.user_handle, row.other_handle, row.shared]);
  db.close();
  expect(found.sort()).toEqual([
    ['ann', 'bob', 1],
    ['bob', 'ann', 1],
  ]);
});

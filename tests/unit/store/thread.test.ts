import { expect, test } from 'vitest';
import { readThread } from '../../../core/store/queries/thread.ts';
import { imported, tweet } from '../../support/tweets.ts';

const reply = (id, parent, hour = 13) =>
  tweet(id, {
    in_reply_to_status_id_str: `${parent}`,
    created_at: `Sun Oct 25 ${hour}:00:00 +0000 2020`,
  });
const outline = ({ entries }) =>
  entries.map(({ id, depth }) => `${'>'.repeat(depth)}${id}`).join(' ');
const range = (first, count) => Array.from({ length: count }, (_, at) => first + at);

test('a conversation reads the same from any of its posts, earliest reply first', async () => {
  const { db } = await imported([reply(2, 1, 15), reply(3, 1, 14), reply(4, 3, 16), tweet(9)]);
  for (const id of ['1', '2', '4']) expect(outline(readThread(db, id))).toBe('1 >3 >>4 >2');
  const { entries, leftOut } = readThread(db, '4');
  expect(entries.map(({ post }) => post?.text)).toEqual([undefined, 'Post 3', 'Post 4', 'Post 2']);
  expect(leftOut).toBe(0);
  expect(outline(readThread(db, '9'))).toBe('9');
});

test('a ring of replies is cut at its lowest id', async () => {
  const { db } = await imported([reply(1, 3), reply(2, 1), reply(3, 2), reply(4, 2), reply(7, 7)]);
  for (const id of ['1', '3', '4']) expect(outline(readThread(db, id))).toBe('1 >2 >>3 >>4');
  expect(outline(readThread(db, '7'))).toBe('7');
});

test('of a wide thread, the post asked for is kept with its replies', async () => {
  const { db } = await imported([...range(2, 900).map((id) => reply(id, 1)), reply(999, 901)]);
  const thread = readThread(db, '901');
  expect([thread.entries.length, thread.leftOut]).toEqual([500, 402]);
  expect(outline(thread)).toMatch(/^1 >2 >3 .* >901 >>999$/);
});

test('of a deep thread, the root is kept with the posts on either side of the one asked for', async () => {
  const { db } = await imported(range(2, 2999).map((id) => reply(id, id - 1)));
  const { entries, leftOut } = readThread(db, '2000');
  const depths = entries.map(({ depth }) => depth);
  expect([entries.length, leftOut]).toEqual([500, 2500]);
  expect(depths).toEqual(expect.arrayContaining([0, 1998, 1999, 2000]));
});

test('replies are found by an index', async () => {
  const { db } = await imported([reply(2, 1)]);
  const plan = db.prepare(`EXPLAIN QUERY PLAN SELECT id FROM roost_posts WHERE reply_to = '1'`);
  expect(plan.get().detail).toMatch(/^SEARCH/);
});

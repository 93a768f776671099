import { readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { engineWith, testEngine } from '../../support/engine.ts';
import { ENDLESS, livelyPosts } from '../../support/results.ts';
import { scratchFile } from '../../support/tweets.ts';

const network = (where = null) => ({ recipe: { analysis: 'network', params: {}, where } });

async function stuckEngine() {
  const engine = await engineWith(livelyPosts(5));
  const run = engine.ask('analysis.run', network(ENDLESS));
  const started = () => expect(run.progress.at(-1).label).toBe('Reading the posts');
  await vi.waitFor(started, { timeout: 60_000 });
  return { ...engine, run };
}

test('queries are answered during a runaway job, and a cancel ends its process', async () => {
  const { ask, run, jobs } = await stuckEngine();
  expect((await ask('post.get', { id: '1000' })).id).toBe('1000');
  run.cancel();
  await expect(run).rejects.toMatchObject({ code: 'cancelled' });
  expect(jobs[0].signalCode).toBe('SIGKILL');
});

test('a job that dies is reported, and the next one runs', async () => {
  const { ask, run, jobs } = await stuckEngine();
  jobs[0].kill('SIGKILL');
  await expect(run).rejects.toMatchObject({ code: 'crashed' });
  expect((await ask('analysis.run', network())).metrics.edges).toBe(5);
});

test('closing the channel ends the jobs', async () => {
  const { close, jobs } = await stuckEngine();
  await close();
  expect(jobs[0].signalCode).toBe('SIGKILL');
});

test('a job’s own error arrives with its cause and its way out', async () => {
  const { ask } = await engineWith(livelyPosts(5));
  await expect(
    ask('analysis.run', { recipe: { analysis: 'x', params: {} } }),
  ).rejects.toMatchObject({
    code: 'usage',
    message: 'There is no analysis "x".',
    hint: expect.stringContaining('likes'),
  });
});

test('two like requests at once share one result', async () => {
  const { ask, scratch } = await engineWith(livelyPosts(5));
  const [first, second] = await Promise.all([1, 2].map(() => ask('analysis.run', network())));
  expect(second.id).toBe(first.id);
  expect(readdirSync(scratch)).toHaveLength(1);
});

test('an import cancelled while reading leaves nothing behind', async () => {
  const { open, home, jobs } = testEngine();
  const opening = open(scratchFile(livelyPosts(4000)));
  jobs[0].once('message', opening.cancel);
  await expect(opening).rejects.toMatchObject({ code: 'cancelled' });
  expect(readdirSync(home)).toEqual([]);
});

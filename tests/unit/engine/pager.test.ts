import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { cancelled } from '../../../core/contract/errors.ts';
import { tableOf } from '../../../core/contract/table.ts';
import { Pager } from '../../../core/engine/pager.ts';
import { SharedWork } from '../../../core/engine/shared-work.ts';
import { TASKS } from '../../../core/engine/tasks.ts';
import { writeResultFile } from '../../../core/store/result-file.ts';
import { scratchFolder } from '../../support/tweets.ts';

test('requests for a large table share one ordering, and each cancels only itself', async () => {
  const file = join(scratchFolder(), 'result.sqlite');
  await writeResultFile(file, { large: tableOf({ n: Uint32Array.from(Array(150_001).keys()) }) });
  const jobs = [];
  const pager = new Pager(
    (task, input, { signal }) =>
      new Promise((resolve, reject) => {
        signal.addEventListener('abort', () => reject(cancelled()));
        jobs.push(() => resolve(TASKS[task](input, () => {})));
      }),
  );
  const requests = [0, 1, 2, 3].map((offset) => {
    const controller = new AbortController();
    const range = { sort: { column: 'n', descending: true }, offset, limit: 1 };
    const caller = { signal: controller.signal, report() {} };
    return {
      controller,
      page: pager.page({ kind: 'result', file, table: 'large' }, range, caller),
    };
  });
  await vi.waitFor(() => expect(jobs).toHaveLength(1));

  for (const { controller, page } of [requests[1], requests[0]]) {
    controller.abort();
    await expect(page).rejects.toThrow('Cancelled.');
  }
  jobs[0]();
  expect((await requests[2].page).rows).toEqual([[149_998]]);
  expect((await requests[3].page).rows).toEqual([[149_997]]);
  expect(jobs).toHaveLength(1);
});

test('work that nobody waits for any more is ended, and begun again when wanted', async () => {
  const signals = [];
  const work = new SharedWork(1);
  const start = ({ signal }) => new Promise(() => signals.push(signal));
  const controller = new AbortController();
  const waiting = work.get('a', { signal: controller.signal, report() {} }, start);
  controller.abort();
  await expect(waiting).rejects.toThrow('Cancelled.');
  await vi.waitFor(() => expect(signals[0].aborted).toBe(true), 10_000);
  const again = work.get('a', { signal: new AbortController().signal, report() {} }, () => 7);
  expect(await again).toBe(7);
});

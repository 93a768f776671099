import { toErrorShape } from '../contract/errors.ts';
import type { ErrorShape } from '../contract/errors.ts';
import type { Channel } from '../contract/messages.ts';
import type { LiveEvent, Progress, ReportProgress } from '../contract/progress.ts';
import { TASKS } from './tasks.ts';
import type { TaskName } from './tasks.ts';

export interface JobOrder {
  task: TaskName;
  input: unknown;
}

export type JobMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'done'; value: unknown }
  | { type: 'failed'; error: ErrorShape };

const PROGRESS_INTERVAL_MS = 80;

/** Makes this process do the one task that its engine sends. */
export function serveJob(channel: Channel<unknown, unknown>): void {
  const send = (message: JobMessage) => {
    channel.send(message);
  };
  let last = { label: '', time: 0 };
  const unsent: LiveEvent[] = [];
  const progress: ReportProgress = (label, fraction, event) => {
    const time = performance.now();
    if (event) unsent.push(event);
    const canWait = label === last.label && event?.kind !== 'trial';
    if (canWait && time - last.time < PROGRESS_INTERVAL_MS) return;
    last = { label, time };
    const events = unsent.length > 0 && { events: unsent.splice(0) };
    send({ type: 'progress', progress: { label, fraction, ...events } });
  };

  const perform = async ({ task, input }: JobOrder) => {
    try {
      send({ type: 'done', value: await TASKS[task](input as never, progress) });
    } catch (error) {
      send({ type: 'failed', error: toErrorShape(error) });
    }
  };
  channel.onMessage((order) => void perform(order as JobOrder));
}

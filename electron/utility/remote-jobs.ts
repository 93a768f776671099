import type { MessagePortMain } from 'electron';
import { createLine } from '../../core/contract/channel.ts';
import type { JobProcess } from '../../core/engine/environment.ts';
import type { FromEngine, ToEngine } from './orders.ts';

function ask(order: FromEngine): void {
  process.parentPort.postMessage(order);
}

/** Starts jobs by way of the main process, which then joins each to this engine by a port. */
export function remoteJobs(): () => JobProcess {
  const jobs = new Map<number, { join: (port: MessagePortMain) => void; close: () => void }>();
  let lastId = 0;

  process.parentPort.on('message', ({ data, ports }) => {
    const order = data as ToEngine;
    if (order.type === 'job-started') jobs.get(order.jobId)?.join(ports[0]);
    if (order.type === 'job-ended') {
      jobs.get(order.jobId)?.close();
      jobs.delete(order.jobId);
    }
  });

  return () => {
    const jobId = ++lastId;
    const early: unknown[] = [];
    let joined: MessagePortMain | undefined;
    const { channel, deliver, close } = createLine<unknown, unknown>((message) => {
      if (joined) joined.postMessage(message);
      else early.push(message);
    });
    const join = (port: MessagePortMain) => {
      joined = port;
      port.on('message', ({ data }) => {
        deliver(data);
      });
      port.start();
      for (const message of early.splice(0)) port.postMessage(message);
    };
    jobs.set(jobId, { join, close });
    ask({ type: 'start-job', jobId });
    return {
      ...channel,
      kill() {
        ask({ type: 'kill-job', jobId });
      },
    };
  };
}

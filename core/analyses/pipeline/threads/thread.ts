import { Worker, workerData } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import type { Trial } from '../../../ml/tune/trial.ts';
import { announce, ENDED, READY, threadProgram } from './protocol.ts';
import type { ThreadOrders } from './protocol.ts';

/** The analysis is blocked while it waits, and so cannot hear a thread die. The keeper can. */
function keep(ports: MessagePort[], signals: Int32Array): void {
  ports.forEach((port, at) => {
    const orders: ThreadOrders = { role: 'fitter', port, signals, slot: at + 1 };
    new Worker(threadProgram(), { workerData: orders, transferList: [port] })
      .on('error', () => undefined)
      .on('exit', () => {
        Atomics.store(signals, at + 1, ENDED);
        announce(signals);
      });
  });
}

async function fit(port: MessagePort, signals: Int32Array, slot: number): Promise<void> {
  const { runTrial } = await import('../../../ml/tune/trial.ts');
  const { evaluateSql } = await import('../evaluate-sql.ts');
  port.on('message', (trial: Trial) => {
    port.postMessage(runTrial(trial, { evaluate: evaluateSql, progress: () => undefined }));
    announce(signals);
  });
  Atomics.store(signals, slot, READY);
  announce(signals);
}

const orders = workerData as ThreadOrders;
if (orders.role === 'keeper') keep(orders.ports, orders.signals);
else void fit(orders.port, orders.signals, orders.slot);

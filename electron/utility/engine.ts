import { messageOf } from '../../core/contract/errors.ts';
import { startEngine } from '../../core/engine/engine.ts';
import { withSpare } from '../../core/hosting/spare-job.ts';
import type { ToEngine } from './orders.ts';
import { portChannel } from './port-channel.ts';
import { remoteJobs } from './remote-jobs.ts';

process.parentPort.on('message', ({ data, ports }) => {
  const order = data as ToEngine;
  if (order.type !== 'start') return;
  const environment = { ...order.settings, startJob: withSpare(remoteJobs()) };
  startEngine(portChannel(ports[0]), environment).then(
    () => process.exit(0),
    (error: unknown) => {
      console.error(messageOf(error));
      process.exit(1);
    },
  );
});

import { serveJob } from '../../core/engine/job-server.ts';
import { portChannel } from './port-channel.ts';

process.parentPort.on('message', ({ ports }) => {
  serveJob(portChannel(ports[0]));
});

import { serveJob } from '../../core/engine/job-server.ts';

serveJob({
  send: (message) => process.send(message),
  onMessage: (listener) => process.on('message', listener),
  onClose: (listener) => process.once('disconnect', listener),
});

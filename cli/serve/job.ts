import { serveJob } from '../../core/engine/job-server.ts';
import { parentChannel } from './process-channel.ts';

const engine = parentChannel();
engine.onClose(() => process.exit(0));
serveJob(engine);

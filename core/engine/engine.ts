import * as z from 'zod/mini';
import { RoostError, toErrorShape } from '../contract/errors.ts';
import type { Channel, ClientMessage, EngineMessage } from '../contract/messages.ts';
import { requestSchemas } from '../contract/requests.ts';
import type { RequestName } from '../contract/requests.ts';
import type { EngineEnvironment } from './environment.ts';
import { createHandlers } from './handlers.ts';
import { jobRunner } from './job-runner.ts';
import type { Caller } from './job-runner.ts';
import type { Handlers } from './serving.ts';
import { Workspaces } from './workspaces.ts';

const envelope = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('request'),
    id: z.int(),
    name: z.catch(z.string(), ''),
    body: z.optional(z.unknown()),
  }),
  z.object({ type: z.literal('cancel'), id: z.int() }),
]);

/** Answers one window until its channel closes, and then ends all that it started. */
export async function startEngine(
  client: Channel<EngineMessage, ClientMessage>,
  environment: EngineEnvironment,
): Promise<void> {
  const runJob = jobRunner(environment);
  const workspaces = new Workspaces(environment, runJob);
  const handlers = createHandlers({ settings: environment, workspaces, runJob });
  const open = new Map<number, { controller: AbortController; answered: Promise<void> }>();

  const answer = async (id: number, name: string, body: unknown, signal: AbortSignal) => {
    const report: Caller['report'] = (progress) => {
      client.send({ type: 'progress', id, progress });
    };
    try {
      const value = await handle(handlers, name, body, { signal, report });
      client.send({ type: 'reply', id, value });
    } catch (error) {
      client.send({ type: 'failure', id, error: toErrorShape(error) });
    }
  };

  client.onMessage((received) => {
    // Without an id there is nobody to tell.
    const message = envelope.safeParse(received).data;
    if (message?.type === 'cancel') open.get(message.id)?.controller.abort();
    if (message?.type !== 'request' || open.has(message.id)) return;
    const controller = new AbortController();
    const answered = answer(message.id, message.name, message.body, controller.signal);
    open.set(message.id, { controller, answered: answered.finally(() => open.delete(message.id)) });
  });

  await new Promise<void>((resolve) => {
    client.onClose(resolve);
  });
  for (const { controller } of open.values()) controller.abort();
  await Promise.all([...open.values()].map(({ answered }) => answered));
  workspaces.close();
}

function handle(handlers: Handlers, name: string, body: unknown, caller: Caller): unknown {
  if (!isRequestName(name)) throw malformed(`there is no request "${name}"`);
  const parsed = requestSchemas[name].safeParse(body);
  if (parsed.success) return handlers[name](parsed.data as never, caller);
  const places = parsed.error.issues.map(({ path }) => path.join('.') || 'body');
  throw malformed(`${name} has a wrong ${places.join(', ')}`);
}

function isRequestName(name: string): name is RequestName {
  return Object.hasOwn(requestSchemas, name);
}

function malformed(reason: string): RoostError {
  return new RoostError('usage', `The request was refused: ${reason}.`, 'Reload the window.');
}

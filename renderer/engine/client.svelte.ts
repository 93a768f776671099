import { cancelled, RoostError } from '../../core/contract/errors.ts';
import type { Channel, ClientMessage, EngineMessage } from '../../core/contract/messages.ts';
import type { LiveEvent, Progress } from '../../core/contract/progress.ts';
import type { Replies, RequestBody, RequestName } from '../../core/contract/requests.ts';

/** A request that has reported progress. */
export interface Job extends Progress {
  id: number;
  request: RequestName;
  startedAt: number;
}

interface Pending {
  name: RequestName;
  resolve: (value: never) => void;
  reject: (error: RoostError) => void;
  onevents?: (events: LiveEvent[]) => void;
}

/** The window's line to the engine. */
class EngineClient {
  jobs: Job[] = $state.raw([]);
  #channel: Channel<ClientMessage, EngineMessage> | null = null;
  #pending: Record<number, Pending | undefined> = {};
  #lastId = 0;

  attach(channel: Channel<ClientMessage, EngineMessage>, onLost: () => void): void {
    this.#channel = channel;
    channel.onMessage((message) => {
      this.#receive(message);
    });
    channel.onClose(() => {
      this.#channel = null;
      onLost();
      for (const id of Object.keys(this.#pending)) this.#settle(Number(id))?.reject(lost());
    });
  }

  request<Name extends RequestName>(
    name: Name,
    body: RequestBody<Name>,
    signal?: AbortSignal,
    onevents?: Pending['onevents'],
  ): Promise<Replies[Name]> {
    const channel = this.#channel;
    if (!channel) return Promise.reject(lost());
    if (signal?.aborted) return Promise.reject(cancelled());
    const id = ++this.#lastId;
    signal?.addEventListener('abort', () => {
      this.cancel(id);
    });
    return new Promise((resolve, reject) => {
      channel.send({ type: 'request', id, name, body: $state.snapshot(body as unknown) });
      this.#pending[id] = { name, resolve, reject, onevents };
    });
  }

  cancel(id: number): void {
    if (this.#pending[id]) this.#channel?.send({ type: 'cancel', id });
  }

  #receive(message: EngineMessage): void {
    const { id } = message;
    if (message.type === 'reply') this.#settle(id)?.resolve(message.value as never);
    else if (message.type === 'failure') this.#settle(id)?.reject(RoostError.from(message.error));
    else this.#advance(id, message.progress);
  }

  #advance(id: number, { events, ...progress }: Progress): void {
    if (events) this.#pending[id]?.onevents?.(events);
    const request = this.#pending[id]?.name;
    if (!request) return;
    this.jobs = this.jobs.some((job) => job.id === id)
      ? this.jobs.map((job) => (job.id === id ? { ...job, ...progress } : job))
      : [...this.jobs, { id, request, startedAt: performance.now(), ...progress }];
  }

  #settle(id: number): Pending | undefined {
    const { [id]: pending, ...others } = this.#pending;
    this.#pending = others;
    this.jobs = this.jobs.filter((job) => job.id !== id);
    return pending;
  }
}

function lost(): RoostError {
  return new RoostError(
    'crashed',
    'Roost’s engine stopped before it could answer.',
    'Your workspace is unchanged. Try again.',
  );
}

export const engine = new EngineClient();

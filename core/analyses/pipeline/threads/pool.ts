import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import { runTrial } from '../../../ml/tune/trial.ts';
import type { Trial, TrialContext, TrialPool, TrialResult } from '../../../ml/tune/trial.ts';
import { CHANGES, ENDED, READY, STARTING, threadProgram } from './protocol.ts';
import type { ThreadOrders } from './protocol.ts';
import { shareFrame } from './share.ts';

const LOOK_UP_MS = 50;
const LONGEST_START_MS = 30_000;

const CRASHED: TrialResult = {
  score: null,
  seconds: 0,
  error: {
    code: 'crashed',
    message: 'Its thread stopped unexpectedly, perhaps for lack of memory.',
    hint: 'Lower parallelism.',
  },
};

interface Seat {
  port: MessagePort;
  slot: number;
  done: ((result: TrialResult) => void) | null;
}

/** Fits on worker threads without ever yielding. If it has none left, it does the work itself. */
export class ThreadPool implements TrialPool {
  readonly #context: TrialContext;
  readonly #signals: Int32Array;
  readonly #seats: Seat[];
  readonly #keeper: Worker;
  readonly #openedAt = performance.now();

  constructor(threads: number, context: TrialContext, program = threadProgram()) {
    this.#context = context;
    this.#signals = new Int32Array(new SharedArrayBuffer(4 * (threads + 1)));
    const channels = Array.from({ length: threads }, () => new MessageChannel());
    this.#seats = channels.map(({ port1 }, at) => ({ port: port1, slot: at + 1, done: null }));
    const ports = channels.map(({ port2 }) => port2);
    const orders: ThreadOrders = { role: 'keeper', ports, signals: this.#signals };
    this.#keeper = new Worker(program, { workerData: orders, transferList: ports, execArgv: [] });
    this.#keeper.on('error', () => undefined).unref();
  }

  submit(trial: Trial, done: (result: TrialResult) => void): void {
    const free = () => this.#seats.find((seat) => !seat.done && this.#stateOf(seat) === READY);
    this.#waitUntil(() => free() !== undefined || this.#seats.every((seat) => this.#isLost(seat)));
    const seat = free();
    if (!seat) {
      done(runTrial(trial, this.#context));
      return;
    }
    const { train, validation } = trial.fold;
    const fold = { train: shareFrame(train), validation: shareFrame(validation) };
    seat.done = done;
    seat.port.postMessage({ ...trial, fold });
  }

  collect(): void {
    for (const seat of this.#seats) {
      const { done } = seat;
      if (!done) continue;
      // Read first: a thread may answer and then end.
      const hasEnded = this.#stateOf(seat) === ENDED;
      const result = receiveMessageOnPort(seat.port)?.message as TrialResult | undefined;
      if (!result && !hasEnded) continue;
      seat.done = null;
      done(result ?? CRASHED);
    }
  }

  finish(): void {
    this.#waitUntil(() => this.#seats.every(({ done }) => !done));
  }

  /** Ends the keeper, and its threads with it. */
  close(): void {
    for (const { port } of this.#seats) port.close();
    void this.#keeper.terminate();
  }

  #waitUntil(holds: () => boolean): void {
    for (;;) {
      const changes = Atomics.load(this.#signals, CHANGES);
      this.collect();
      if (holds()) return;
      this.#context.progress('Waiting', null);
      Atomics.wait(this.#signals, CHANGES, changes, LOOK_UP_MS);
    }
  }

  #stateOf({ slot }: Seat): number {
    return Atomics.load(this.#signals, slot);
  }

  #isLost(seat: Seat): boolean {
    const isLate = performance.now() - this.#openedAt > LONGEST_START_MS;
    return this.#stateOf(seat) === ENDED || (isLate && this.#stateOf(seat) === STARTING);
  }
}

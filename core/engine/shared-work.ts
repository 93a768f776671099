import { cancelled } from '../contract/errors.ts';
import type { Caller } from './job-runner.ts';

interface Work<T> {
  result: Promise<T>;
  controller: AbortController;
  waiting: Set<Caller>;
  isDone: boolean;
}

/** A window cancels a request just before it sends the next, which may well want the same work. */
const GRACE_MS = 300;

/** Does each named piece of work once for all who ask, and keeps the latest results. */
export class SharedWork<T> {
  readonly #works = new Map<string, Work<T>>();
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  /** A cancel ends only that caller's wait, and the work only once nobody is waiting. */
  async get(name: string, caller: Caller, start: (caller: Caller) => T | Promise<T>): Promise<T> {
    if (caller.signal.aborted) throw cancelled();
    const work = this.#works.get(name) ?? this.#begin(name, caller, start);
    this.#works.delete(name);
    this.#works.set(name, work);
    const spare = [...this.#works].filter(([, { isDone }]) => isDone).slice(0, -this.#most);
    for (const [oldest] of spare) this.#works.delete(oldest);
    if (work.isDone) return work.result;

    work.waiting.add(caller);
    return new Promise<T>((resolve, reject) => {
      caller.signal.addEventListener('abort', () => {
        work.waiting.delete(caller);
        reject(cancelled());
        setTimeout(() => {
          if (work.waiting.size === 0 && !work.isDone) this.#end(name, work);
        }, GRACE_MS).unref();
      });
      work.result.then(resolve, reject);
    });
  }

  clear(): void {
    for (const [name, work] of this.#works) this.#end(name, work);
  }

  #begin(name: string, first: Caller, start: (caller: Caller) => T | Promise<T>): Work<T> {
    const [controller, waiting] = [new AbortController(), new Set([first])];
    // One bar of progress is enough, however many requests wait.
    const report: Caller['report'] = (progress) => [...waiting].at(0)?.report(progress);
    const result = (async () => start({ signal: controller.signal, report }))();
    const work = { result, controller, waiting, isDone: false };
    result.then(
      () => (work.isDone = true),
      () => this.#end(name, work),
    );
    return work;
  }

  #end(name: string, work: Work<T>): void {
    work.controller.abort();
    if (this.#works.get(name) === work) this.#works.delete(name);
  }
}

import { toErrorShape } from '../../core/contract/errors.ts';
import type { ErrorShape } from '../../core/contract/errors.ts';

/**
 * The answer to the newest request. `load` runs again whenever what it read changes, and the
 * request before is cancelled; the last answer stays until the next arrives. `load` gives `null` to
 * ask nothing. Make one while a component starts, and it ends with the component.
 */
export class Query<T> {
  value: T | null = $state.raw(null);
  error: ErrorShape | null = $state.raw(null);
  loading = $state(false);
  #attempt = $state(0);

  constructor(load: (signal: AbortSignal, attempt: number) => Promise<T> | null) {
    $effect(() => {
      const controller = new AbortController();
      const { signal } = controller;
      const answer = load(signal, this.#attempt);
      this.loading = answer !== null;
      this.error = null;
      const finish = (value: T | null, error: ErrorShape | null) => {
        if (signal.aborted) return;
        this.value = value;
        this.error = error;
        this.loading = false;
      };
      if (answer === null) this.value = null;
      answer?.then(
        (value) => {
          finish(value, null);
        },
        (error: unknown) => {
          finish(null, toErrorShape(error));
        },
      );
      return () => {
        controller.abort();
      };
    });
  }

  readonly retry = () => {
    this.#attempt++;
  };
}

/** A value with undo and redo. A drag is one step: `preview` as it moves, `set` where it ends. */
export class Undoable<T> {
  current: T;
  #past: T[] = $state.raw([]);
  #future: T[] = $state.raw([]);
  #settled: T;

  constructor(first: T) {
    this.current = $state.raw(first);
    this.#settled = $state.raw(first);
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** The value without any change in progress. */
  get settled(): T {
    return this.#settled;
  }

  preview(change: Partial<T>): void {
    this.current = { ...this.current, ...change };
  }

  set(change: Partial<T>): void {
    this.preview(change);
    if (JSON.stringify(this.current) === JSON.stringify(this.#settled)) return;
    this.#past = [...this.#past, this.#settled];
    this.#future = [];
    this.#settled = this.current;
  }

  undo(): void {
    if (!this.canUndo) return;
    this.#future = [this.#settled, ...this.#future];
    this.current = this.#settled = this.#past[this.#past.length - 1];
    this.#past = this.#past.slice(0, -1);
  }

  redo(): void {
    if (!this.canRedo) return;
    this.#past = [...this.#past, this.#settled];
    this.current = this.#settled = this.#future[0];
    this.#future = this.#future.slice(1);
  }
}

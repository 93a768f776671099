/** Things to do later, earliest first: a binary heap. */
export class Agenda<T extends { due: number }> {
  readonly #heap: T[] = [];

  add(item: T): void {
    const heap = this.#heap;
    let index = heap.length;
    while (index > 0) {
      const parent = (index - 1) >>> 1;
      if (heap[parent].due <= item.due) break;
      heap[index] = heap[parent];
      index = parent;
    }
    heap[index] = item;
  }

  takeDue(now: number): T | undefined {
    const heap = this.#heap;
    if (heap.length === 0 || heap[0].due > now) return undefined;
    const first = heap[0];
    const last = heap.pop();
    if (!last || heap.length === 0) return first;
    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && heap[child + 1].due < heap[child].due) child++;
      if (heap[child].due >= last.due) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = last;
    return first;
  }
}

import { toErrorShape } from '../../core/contract/errors.ts';

export interface Notice {
  id: number;
  tone: 'good' | 'caution' | 'danger';
  message: string;
  hint?: string;
}

const CONFIRMATION_MS = 4000;
const MOST_SHOWN = 3;

/** Messages that belong to no panel. A confirmation goes by itself; a problem waits to be read. */
class Notices {
  all: Notice[] = $state.raw([]);
  #lastId = 0;

  confirm(message: string): void {
    const id = this.#add({ tone: 'good', message });
    setTimeout(() => {
      this.dismiss(id);
    }, CONFIRMATION_MS);
  }

  warn(message: string, hint: string): void {
    this.#add({ tone: 'caution', message, hint });
  }

  fail(error: unknown): void {
    const { code, message, hint } = toErrorShape(error);
    if (code === 'cancelled') this.confirm(`${message} ${hint}`);
    else this.#add({ tone: 'danger', message, hint });
  }

  dismiss(id: number): void {
    this.all = this.all.filter((notice) => notice.id !== id);
  }

  dismissFailures(): void {
    this.all = this.all.filter(({ tone }) => tone !== 'danger');
  }

  #add(notice: Omit<Notice, 'id'>): number {
    const id = ++this.#lastId;
    const others = this.all.filter(({ message }) => message !== notice.message);
    this.all = [...others, { ...notice, id }].slice(-MOST_SHOWN);
    return id;
  }
}

export const notices = new Notices();

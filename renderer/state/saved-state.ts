import { toErrorShape } from '../../core/contract/errors.ts';
import type { RequestBody } from '../../core/contract/requests.ts';
import type { Workspace } from '../../core/contract/workspace.ts';
import { engine } from '../engine/client.svelte.ts';
import { notices } from './notices.svelte.ts';

type Json = RequestBody<'workspace.saveState'>['value'];

const PAUSE_MS = 250;

/** Each screen's settings, written to the workspace as they change. */
class SavedState {
  #path = '';
  #values: Record<string, unknown> = {};
  #unsaved = new Map<string, Json>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasWarned = false;

  /** What the window holds of the same workspace stands: `state` may be from before a save. */
  load({ file, state }: Workspace): void {
    if (file.path !== this.#path) {
      this.#values = {};
      this.#unsaved.clear();
      this.#hasWarned = false;
    }
    this.#path = file.path;
    this.#values = { ...state, ...this.#values };
    void this.flush();
  }

  close(): void {
    this.#values = Object.fromEntries(this.#unsaved);
  }

  /** A workspace may come from anyone, so callers check what they read. */
  read(key: string): Record<string, unknown> {
    return asRecord(this.#values[key]);
  }

  write(key: string, value: object): void {
    const text = JSON.stringify(value);
    if (text === JSON.stringify(this.#values[key])) return;
    const plain = JSON.parse(text) as Json;
    this.#values[key] = plain;
    this.#unsaved.set(key, plain);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.flush(), PAUSE_MS);
  }

  /** What cannot be written now is kept, and tried again with the next change. */
  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    await Promise.all([...this.#unsaved].map(([key, value]) => this.#save(key, value)));
  }

  async #save(key: string, value: Json): Promise<void> {
    try {
      await engine.request('workspace.saveState', { key, value });
      if (this.#unsaved.get(key) === value) this.#unsaved.delete(key);
    } catch (error) {
      const { code, message, hint } = toErrorShape(error);
      if (this.#hasWarned || code === 'crashed') return;
      this.#hasWarned = true;
      notices.warn(`Your settings are not being saved. ${message}`, hint);
    }
  }
}

export function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export const savedState = new SavedState();

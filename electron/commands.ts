import type { WebContents } from 'electron';
import type { HostCommand } from '../core/contract/host.ts';
import { IPC } from './ipc-names.ts';

/** Holds commands back while no page is listening: at launch, and during a reload. */
export class Commands {
  readonly #waiting: HostCommand[] = [];
  #page: WebContents | null = null;

  send(command: HostCommand): void {
    if (this.#page) this.#page.send(IPC.command, command);
    else this.#waiting.push(command);
  }

  resume(page: WebContents): void {
    this.#page = page;
    for (const command of this.#waiting.splice(0)) this.send(command);
  }

  hold(): void {
    this.#page = null;
  }
}

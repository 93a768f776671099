import type { FileGrant } from '../../core/contract/workspace.ts';
import { host } from '../host/index.ts';
import { app } from '../state/app.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { engine } from './client.svelte.ts';

export type WriteFile = (target: FileGrant) => Promise<unknown>;

/** Asks where to save, under the workspace's name, and says how it went. */
export async function saveAs(name: string, write: WriteFile): Promise<void> {
  try {
    const saved = await host.saveFile(`${app.workspace?.name ?? 'Roost'} ${name}`, write);
    if (saved !== null) notices.confirm(`Saved ${saved}`);
  } catch (error) {
    notices.fail(error);
  }
}

export function saveBlob(name: string, make: () => Blob | Promise<Blob>): Promise<void> {
  return saveAs(name, async (target) => {
    const bytes = new Uint8Array(await (await make()).arrayBuffer());
    return engine.request('file.write', { target, bytes });
  });
}

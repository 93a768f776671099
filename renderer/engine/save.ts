import type { FileGrant } from '../../core/contract/workspace.ts';
import { host } from '../host/index.ts';
import { app } from '../state/app.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { engine } from './client.svelte.ts';

export type WriteFile = (target: FileGrant) => Promise<unknown>;

/** Asks where to save, under the workspace's name, and says how it went. */
export async function saveAs(
  name: string,
  write: WriteFile,
  prefix = app.workspace?.name ?? 'Roost',
): Promise<void> {
  try {
    const saved = await host.saveFile(`${prefix} ${name}`, write);
    if (saved !== null) notices.confirm(`Saved ${saved}`);
  } catch (error) {
    notices.fail(error);
  }
}

export async function writeBlob(target: FileGrant, blob: Blob): Promise<null> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  return engine.request('file.write', { target, bytes });
}

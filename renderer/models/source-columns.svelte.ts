import type { Workspace } from '../../core/contract/workspace.ts';
import { engine } from '../engine/client.svelte.ts';
import { Query } from '../engine/query.svelte.ts';

/** The columns of a source, read again when it or the workspace changes. */
export function sourceColumns(workspace: () => Workspace, source: () => string | null) {
  const chosen = $derived(source());
  return new Query((signal) => {
    const { posts, tables } = workspace();
    if (posts + tables.length === 0) return null;
    return engine.request('source.columns', { source: chosen }, signal);
  });
}

import { basename } from 'node:path';
import { RoostError } from '../../core/contract/errors.ts';
import type { StoredSource } from '../../core/contract/workspace.ts';
import { removeSources } from '../../core/store/remove-sources.ts';
import { readSources } from '../../core/store/sources.ts';
import { readWorkspace } from '../../core/store/workspace.ts';
import { describeSource } from '../import-report.ts';
import { printJson, printLines, showProgress } from '../output.ts';

export async function sourcesCommand(
  workspace: string,
  options: { remove?: string[]; json?: true },
) {
  if (options.remove) {
    const before = sourcesIn(workspace);
    await removeSources(
      workspace,
      options.remove.map((name) => idOf(before, name)),
      showProgress,
    );
  }
  const sources = sourcesIn(workspace);
  const lines = sources.map((source) => `${source.id}  ${describeSource(source)[0]}`);
  await (options.json ? printJson(sources) : printLines(lines));
}

export function sourcesIn(workspace: string): StoredSource[] {
  return readWorkspace(workspace, readSources);
}

function idOf(sources: StoredSource[], name: string): number {
  const byId = sources.filter(({ id }) => String(id) === name);
  const found =
    byId.length > 0 ? byId : sources.filter(({ file }) => file === name || file === basename(name));
  if (found.length === 1) return found[0].id;
  throw new RoostError(
    'usage',
    found.length === 0 ? `There is no source "${name}".` : `Several sources are named "${name}".`,
    'Run "roost sources" without --remove, and give the number before the name.',
  );
}

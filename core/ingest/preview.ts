import type { Database } from 'better-sqlite3';
import type { ImportOptions, ImportPreview } from '../contract/import-options.ts';
import { createWorkspace, openWorkspace } from '../store/workspace.ts';
import { checkOptions } from './check-options.ts';
import { ImportWarnings } from './import-warnings.ts';
import { listFiles } from './list-files.ts';
import { visitMembers } from './members.ts';
import type { MemberVisitor } from './members.ts';
import { previewMember } from './preview-member.ts';
import type { MemberPreview } from './preview-member.ts';
import { Refusals } from './refusals.ts';

/** How far into a folder or an archive to look for a file whose format has to be guessed. */
const SEARCH = { previews: 20, members: 2000, bytes: 64 * 1024 * 1024 };

class SeenEnough extends Error {}

/**
 * How each path would be read, from its start alone. `null` for a pipe, which can be read only once,
 * and where no post turns up early enough to show. `workspacePath` decides the names of tables.
 */
export async function previewFiles(
  paths: string[],
  options: ImportOptions,
  workspacePath: string | null,
): Promise<(ImportPreview | null)[]> {
  checkOptions(options);
  const trial = createWorkspace('');
  let workspace: Database | undefined;
  try {
    workspace = workspacePath === null ? undefined : openWorkspace(workspacePath, 'read');
    const previews: (ImportPreview | null)[] = [];
    for (const path of paths) {
      previews.push(await previewPath(path, options, trial, workspace ?? trial));
    }
    return previews;
  } finally {
    workspace?.close();
    trial.close();
  }
}

async function previewPath(
  path: string,
  options: ImportOptions,
  trial: Database,
  workspace: Database,
): Promise<ImportPreview | null> {
  const files = listFiles(path);
  if (files.at(0)?.bytes === null) return null;
  const refusals = new Refusals(path, new ImportWarnings());
  const found: MemberPreview[] = [];
  const spent = { members: 0, bytes: 0 };
  const visitor: MemberVisitor = {
    onRead: (bytes) => (spent.bytes += bytes),
    damaged: (place, how) => refusals.damaged(place, how),
    passOver: (place, what) => refusals.passOver(place, what),
    async visit(member, archive) {
      await refusals.attempt(member, async () => {
        const one = await previewMember(member, { trial, workspace, options, archive });
        if (!one) throw new SeenEnough();
        found.push(one);
      });
      // One more member shows whether a guessed table has shards, and so what it is called.
      const isSettled = found.slice(0, -1).some(isGuessed) || found.length >= SEARCH.previews;
      if (isSettled || ++spent.members >= SEARCH.members || spent.bytes >= SEARCH.bytes) {
        throw new SeenEnough();
      }
    },
  };
  try {
    for (const file of files) await visitMembers(file, visitor);
    if (found.length === 0 && refusals.wasMeant(files)) throw refusals.error();
  } catch (error) {
    if (!(error instanceof SeenEnough)) throw error;
  }

  const chosen = found.find(isGuessed) ?? found.at(0);
  if (!chosen) return null;
  const { preview, group, sharedName } = chosen;
  const hasShards = found.filter((one) => one.group === group).length > 1;
  return hasShards && sharedName ? { ...preview, table: sharedName } : preview;
}

function isGuessed({ preview }: MemberPreview): boolean {
  return preview.layout.guessed;
}

import { RoostError } from '../contract/errors.ts';
import { isWorkspaceFile } from '../store/workspace.ts';

/** Gives back a path that is about to be written over, unless a workspace would be lost by it. */
export function spareWorkspace(path: string): string {
  if (!isWorkspaceFile(path)) return path;
  throw new RoostError(
    'input',
    `${path} is a workspace or other database, and saving there would destroy it.`,
    'Choose another name.',
  );
}

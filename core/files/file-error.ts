import { RoostError } from '../contract/errors.ts';

const FULL_DISK = ['the disk is full', 'Free some space, or choose another disk.'];
const NO_PERMISSION = ['permission was refused', 'Check its permissions, or choose another place.'];
const MISSING = ['there is no such file or folder', 'Check the path.'];

const EXPLANATIONS: Record<string, string[] | undefined> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: ['the disk is read-only', 'Choose another place.'],
  EISDIR: ['it is a folder', 'Name a file.'],
  EEXIST: ['a file is in the way', 'Choose another name.'],
  EBUSY: ['another program is using it', 'Close it there, and try again.'],
  EIO: ['the disk reported a fault', 'Check that it is still connected, and try again.'],
  ENAMETOOLONG: ['its name is too long', 'Choose a shorter name.'],
  ENOSPC: FULL_DISK,
  EDQUOT: FULL_DISK,
  SQLITE_FULL: FULL_DISK,
  SQLITE_READONLY: NO_PERMISSION,
  SQLITE_CANTOPEN: ['it cannot be opened', 'Check that its folder exists and allows writing.'],
  SQLITE_BUSY: ['something else is writing to it', 'Wait for that to finish, and try again.'],
};

export function errorCodeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Puts an error of the file system or SQLite into words. Any other is given back as it is. */
export function explainFileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const family = errorCodeOf(error).split('_').slice(0, 2).join('_');
  const explanation = EXPLANATIONS[family];
  if (!explanation) return error;
  return new RoostError('input', `Cannot ${action} ${path}: ${explanation[0]}.`, explanation[1]);
}

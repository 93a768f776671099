import { createHmac, randomBytes } from 'node:crypto';
import { RoostError } from '../contract/errors.ts';
import type { FileGrant } from '../contract/workspace.ts';

type Access = FileGrant['access'];

/** A key that a host shares with its engines and never with the window. */
export function createSecret(): string {
  return randomBytes(32).toString('hex');
}

export function grantFile(secret: string, path: string, access: Access): FileGrant {
  const seal = createHmac('sha256', secret).update(`${access}\0${path}`).digest('hex');
  return { path, access, seal };
}

export function grantedPath(secret: string, grant: FileGrant, access: Access): string {
  if (grant.seal === grantFile(secret, grant.path, access).seal) return grant.path;
  throw new RoostError(
    'usage',
    `Roost was not given leave to ${access} that file.`,
    'Choose the file again.',
  );
}

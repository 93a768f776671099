import { existsSync } from 'node:fs';
import { join } from 'node:path';

// Real collections hold other people's posts, so they live outside the repository.
const folder = process.env.ROOST_REAL_DATA ?? join(import.meta.dirname, '../../../shared/data');

export const hasRealData = existsSync(join(folder, 'expected.json'));
export const NO_REAL_DATA = 'needs real collections: set ROOST_REAL_DATA to their folder';

export function realFile(name) {
  return join(folder, name);
}

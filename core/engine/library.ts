import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import * as z from 'zod/mini';
import { explainFileError } from '../files/file-error.ts';
import { writeWhole } from '../files/whole-file.ts';

const RECENT_FILE = 'recent.json';
const MOST_RECENT = 12;
/** In code points, of up to four bytes each, where a file's name may have 255. */
const LONGEST_NAME = 56;

const entrySchema = z.object({
  path: z.string(),
  name: z.string(),
  posts: z.number(),
  openedAt: z.string(),
  /** Names what it was made from, while it holds nothing else, so that is not read twice. */
  origin: z.nullable(z.string()),
});

export type RecentEntry = z.infer<typeof entrySchema>;

/** The folder of new workspaces and of the recent list. */
export function roostHome(): string {
  const chosen = process.env.ROOST_HOME;
  return chosen ? resolve(chosen) : join(homedir(), 'Roost');
}

/** The workspaces that still exist, the latest first. */
export function readRecent(home: string): RecentEntry[] {
  try {
    const saved: unknown = JSON.parse(readFileSync(join(home, RECENT_FILE), 'utf8'));
    return z.parse(z.array(entrySchema), saved).filter(({ path }) => existsSync(path));
  } catch {
    return [];
  }
}

export async function remember(home: string, entry: RecentEntry): Promise<void> {
  const others = readRecent(home).filter(({ path }) => path !== entry.path);
  const text = JSON.stringify([entry, ...others].slice(0, MOST_RECENT), null, 2);
  try {
    mkdirSync(home, { recursive: true });
    await writeWhole(join(home, RECENT_FILE), (partial) => {
      writeFileSync(partial, text);
    });
  } catch {
    // The list is a convenience: a workspace opens even where the list cannot be kept.
  }
}

/** Changes when any of the files does. `null` for a folder, whose time says nothing of its files. */
export function originOf(paths: string[]): string | null {
  try {
    const files = paths.map((path) => ({ path, stats: statSync(path) }));
    if (!files.every(({ stats }) => stats.isFile())) return null;
    return JSON.stringify(files.map(({ path, stats }) => [path, stats.size, stats.mtimeMs]));
  } catch {
    // The import says what is wrong with the file.
    return null;
  }
}

/** A file's name without its folder and its last two extensions, such as ".jsonl.gz". */
export function nameFromFile(path: string): string {
  return basename(path).replace(/(?<=.)(\.[a-z][a-z0-9]{0,6}){1,2}$/i, '');
}

export function freeWorkspacePath(home: string, name: string): string {
  try {
    mkdirSync(home, { recursive: true });
  } catch (error) {
    throw explainFileError(error, 'write', home);
  }
  const stem = Array.from(name).slice(0, LONGEST_NAME).join('');
  let path = join(home, `${stem}.roost`);
  for (let copy = 2; existsSync(path); copy++) path = join(home, `${stem} ${copy}.roost`);
  return path;
}

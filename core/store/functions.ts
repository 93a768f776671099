import type { Database } from 'better-sqlite3';
import { matches, parseSearch } from '../contract/search.ts';
import { readLink } from '../ml/coordination/sameness.ts';

/** The SQL functions that Roost adds. No view uses them, so other programs can read a workspace. */
export function addFunctions(db: Database): void {
  const options = { deterministic: true };
  let last = { text: '', search: parseSearch('') };
  db.function('matches', options, (text: unknown, wanted: unknown) => {
    if (typeof wanted !== 'string') return null;
    if (wanted !== last.text) last = { text: wanted, search: parseSearch(wanted) };
    return matches(asText(text), last.search) ? 1n : 0n;
  });
  db.function('domain', options, (url: unknown) => readLink(asText(url))?.site ?? null);
}

function asText(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

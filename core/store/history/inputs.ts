import type { Database } from 'better-sqlite3';
import type { Recipe } from '../../contract/analysis.ts';
import type { RunInput } from '../../contract/history/stored-run.ts';
import { valueText } from '../../contract/parameters.ts';
import { isView } from '../kept-names.ts';
import { readLabels } from '../labels.ts';
import { hashOf, keptChecksums } from '../stamps.ts';
import { readBy } from './tables-read.ts';

/**
 * What this recipe could read now. Its automatic choices must have been made, since a kept column
 * counts only if the recipe names it: keeping a run's own output does not change that run's inputs.
 */
export function readInputs(db: Database, recipe: Recipe): RunInput[] {
  const text = textsIn([recipe.params, recipe.where]).join('\n').toLowerCase();
  const isNamed = (name: string) =>
    [name, name.replaceAll('"', '""')].some((written) => text.includes(written.toLowerCase()));
  const describesAll = recipe.analysis === 'overview';
  const columns = keptChecksums(db)
    .filter(({ table, name }) => isNamed(name) || (describesAll && isView(table)))
    .map(({ table, name, checksum }): RunInput => {
      return { kind: 'column', name: `${table}.${name}`, checksum };
    });
  return [
    ...sourcesOf(db, readBy(recipe)),
    ...columns,
    ...(recipe.params.useLabels === true || /\b(roost_)?labels\b/.test(text) ? labelsOf(db) : []),
    ...(recipe.analysis === 'score' ? modelNamed(db, valueText(recipe.params.model)) : []),
  ];
}

function sourcesOf(db: Database, isRead: (table: string | null) => boolean): RunInput[] {
  return db
    .prepare<[], [string, string, string, string | null, ...unknown[]]>(
      'SELECT file, sha256, reading, "table", sheet, records FROM roost_sources ORDER BY id',
    )
    .raw()
    .all()
    .filter(([, , , table]) => isRead(table))
    .map(([name, checksum, ...read]) => ({
      kind: 'source',
      name,
      checksum,
      reading: hashOf(read),
    }));
}

function labelsOf(db: Database): RunInput[] {
  const labels = readLabels(db);
  return labels.length === 0 ? [] : [{ kind: 'labels', name: 'labels', checksum: hashOf(labels) }];
}

function modelNamed(db: Database, name: string): RunInput[] {
  const file = db.prepare('SELECT file FROM roost_models WHERE name = ?').pluck().get(name);
  return file === undefined ? [] : [{ kind: 'model', name, checksum: hashOf(file) }];
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

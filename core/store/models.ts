import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import type { SavedModel } from '../contract/pipeline.ts';
import { tidyName } from './source-columns.ts';
import { explainWorkspaceError } from './workspace.ts';

/** A model as the text of its file, and what a list shows of it. */
export interface ModelFile {
  summary: Omit<SavedModel, 'name' | 'savedAt'>;
  text: string;
}

/** In the order in which they were saved. */
export function listModels(db: Database): SavedModel[] {
  const summaries = db.prepare<[], string>('SELECT summary FROM roost_models ORDER BY rowid');
  return summaries
    .pluck()
    .all()
    .map((summary) => JSON.parse(summary) as SavedModel);
}

/** With no name, the one saved last. */
export function readModel(db: Database, name: string | null): { name: string; text: string } {
  const found = db
    .prepare<[string | null], { name: string; text: string }>(
      `SELECT name, file AS text FROM roost_models WHERE name = coalesce(?, name)
       ORDER BY rowid DESC LIMIT 1`,
    )
    .get(name);
  if (found) return found;
  throw noSuchModel(db, name);
}

export function modelName(wanted: string): string {
  const name = tidyName(wanted);
  if (name !== '') return name;
  throw new RoostError('usage', 'A model needs a name.', 'Give it one.');
}

/** Replaces any model of that name. */
export function writeModel(db: Database, wanted: string, { summary, text }: ModelFile): SavedModel {
  const saved = { name: modelName(wanted), ...summary, savedAt: new Date().toISOString() };
  try {
    db.prepare('REPLACE INTO roost_models VALUES (?, ?, ?)').run(
      saved.name,
      JSON.stringify(saved),
      text,
    );
  } catch (error) {
    throw explainWorkspaceError(error, 'write', db.name);
  }
  return saved;
}

export function removeModel(db: Database, name: string): void {
  const { changes } = db.prepare('DELETE FROM roost_models WHERE name = ?').run(name);
  if (changes === 0) throw noSuchModel(db, name);
}

/** Makes a model from a file the only one that this connection sees. The workspace is untouched. */
export function lendModel(db: Database, name: string, text: string): void {
  db.exec('CREATE TEMP TABLE roost_models (name, summary, file)');
  db.prepare('INSERT INTO temp.roost_models VALUES (?, ?, ?)').run(
    name,
    JSON.stringify({ name }),
    text,
  );
}

function noSuchModel(db: Database, name: string | null): RoostError {
  const names = listModels(db).map((model) => model.name);
  const hint = names.length > 0 ? `Choose from: ${names.join(', ')}.` : 'Fit one, and save it.';
  return name === null
    ? new RoostError('unsuitable', 'The workspace has no saved model.', hint)
    : new RoostError('usage', `There is no saved model "${name}".`, hint);
}

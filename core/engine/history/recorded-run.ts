import type { Database } from 'better-sqlite3';
import manifest from '../../../package.json' with { type: 'json' };
import { runRecipe, specNamed } from '../../analyses/registry.ts';
import { resolveParams } from '../../contract/analysis.ts';
import type { Recipe } from '../../contract/analysis.ts';
import type { Chip } from '../../contract/chips.ts';
import { chipsOf, isWhole } from '../../contract/history/stored-run.ts';
import type { StoredRun } from '../../contract/history/stored-run.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import { readInputs } from '../../store/history/inputs.ts';
import { packTables } from '../../store/history/packing.ts';
import { readRun } from '../../store/history/read-runs.ts';
import { runsLike } from '../../store/history/write-runs.ts';
import type { RunRecord } from '../../store/history/write-runs.ts';

/** Runs a recipe. `record` then makes what the history keeps of it. */
export function runForHistory(db: Database, recipe: Recipe, progress: ReportProgress) {
  // In one transaction, the checksums are of the very rows that were read, even during an import.
  const { result, summary, identity } = db.transaction(() => {
    const ran = runRecipe(db, recipe, progress);
    return { ...ran, identity: identify(db, { ...recipe, params: ran.summary.params }) };
  })();
  const ranAt = new Date().toISOString();
  const record = (chips?: Chip[]): RunRecord => {
    const { tables, parts } = packTables(result.tables);
    const { seconds, metrics, warnings } = summary;
    const outcome = { ranAt, seconds, metrics: storable(metrics), warnings, tables };
    return { run: { ...identity, chips: chipsOf(identity.where, chips), ...outcome }, parts };
  };
  return { result, summary, record };
}

/** The stored run that this recipe would only repeat, and could add no rows to. */
export function repeatedRun(db: Database, recipe: Recipe, chips?: Chip[]): StoredRun | null {
  const params = resolveParams(specNamed(recipe.analysis), recipe.params);
  const id = runsLike(db, identify(db, { ...recipe, params })).at(0);
  const run = id === undefined ? null : readRun(db, id);
  if (!run?.tables.every((table) => table.kept > 0 || isWhole(table))) return null;
  return { ...run, chips: chipsOf(run.where, chips), ranAt: new Date().toISOString() };
}

function identify(db: Database, recipe: Recipe) {
  const { analysis, params } = recipe;
  const where = recipe.where?.trim() ? recipe.where : null;
  return { analysis, params, where, inputs: readInputs(db, recipe), version: manifest.version };
}

/** As JSON will give them back. */
function storable(metrics: RunRecord['run']['metrics']) {
  return JSON.parse(JSON.stringify(metrics)) as typeof metrics;
}

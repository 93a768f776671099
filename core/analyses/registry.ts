import type { AnalysisSpec, Recipe } from '../contract/analysis.ts';
import { resolveParams } from '../contract/analysis.ts';
import { RoostError } from '../contract/errors.ts';
import type { ReportProgress } from '../contract/progress.ts';
import type { Result, RunSummary, Warning } from '../contract/result.ts';
import { rowCount } from '../contract/table.ts';
import { seededRandom } from '../ml/random.ts';
import { missingLists } from '../store/members.ts';
import { select, whyFailed } from '../store/selection.ts';
import type { Selection } from '../store/selection.ts';
import { coordination } from './coordination/index.ts';
import type { Analysis, Context } from './descriptor.ts';
import { likes } from './likes/index.ts';
import { network } from './network/index.ts';
import { overview } from './overview/index.ts';
import { patterns } from './patterns/index.ts';
import { postsWith } from './patterns/posts.ts';
import { pipeline } from './pipeline/index.ts';
import { recommend } from './recommend/index.ts';
import { score } from './score/index.ts';
import { sentiment } from './sentiment/index.ts';
import { similar } from './similar/index.ts';
import { topics } from './topics/index.ts';

type AnyParams = { seed: number };
type Database = Selection['db'];

export const ANALYSES: Analysis<AnyParams>[] = [
  likes,
  network,
  sentiment,
  topics,
  similar,
  recommend,
  patterns,
  coordination,
  pipeline,
  score,
  overview,
];

function analysisNamed(name: string): Analysis<AnyParams> {
  const analysis = ANALYSES.find((candidate) => candidate.name === name);
  if (analysis) return analysis;
  const names = ANALYSES.map((candidate) => candidate.name).join(', ');
  throw new RoostError('usage', `There is no analysis "${name}".`, `Choose from: ${names}.`);
}

export function specNamed(name: string): AnalysisSpec {
  return analysisNamed(name);
}

export function runRecipe(
  db: Database,
  recipe: Recipe,
  progress: ReportProgress,
): { result: Result; summary: RunSummary } {
  const started = performance.now();
  const result = follow(db, recipe, progress, (analysis, ...call) => analysis.run(...call));
  result.warnings.push(...missingLists(db, recipe.where ?? '').map(unknownList));
  const { params, metrics, warnings } = result;
  const tables = Object.fromEntries(
    Object.entries(result.tables).map(([name, table]) => [name, rowCount(table)]),
  );
  const seconds = (performance.now() - started) / 1000;
  return {
    result,
    summary: { analysis: recipe.analysis, params, metrics, warnings, tables, seconds },
  };
}

function unknownList(list: string): Warning {
  const message = `The selection names the list ${list}, which this workspace does not have. It counts as empty.`;
  return { code: 'unknown-list', message };
}

export function prepareRecipe(db: Database, recipe: Recipe, progress: ReportProgress): unknown {
  return follow(db, recipe, progress, (analysis, ...call) => {
    if (analysis.prepare) return analysis.prepare(...call);
    throw new RoostError('usage', `${analysis.name} has nothing to prepare.`, 'Run it instead.');
  });
}

/** The posts behind an itemset that this recipe of `patterns` found. */
export function patternPosts(
  db: Database,
  recipe: Recipe,
  items: string[],
  progress: ReportProgress,
) {
  return follow(db, recipe, progress, (_, data) => postsWith(data, recipe.params, items, progress));
}

function follow<T>(
  db: Database,
  recipe: Recipe,
  progress: ReportProgress,
  work: (analysis: Analysis<AnyParams>, data: Selection, params: AnyParams, context: Context) => T,
): T {
  const analysis = analysisNamed(recipe.analysis);
  const params = resolveParams(analysis, recipe.params);
  const context = { random: seededRandom(params.seed), progress };
  try {
    // One transaction shows the analysis one state of the workspace, even during an import.
    return db.transaction(() => work(analysis, select(db, recipe.where), params, context))();
  } catch (error) {
    const missing = missingLists(db, recipe.where ?? '').at(0);
    if (missing && error instanceof RoostError && error.code === 'unsuitable') {
      const hint = 'Run it on the workspace in which the selection was made.';
      throw new RoostError('unsuitable', unknownList(missing).message, hint);
    }
    throw whyFailed(error, db, recipe.where);
  }
}

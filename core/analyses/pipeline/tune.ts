import { availableParallelism, totalmem } from 'node:os';
import { TUNING_METRICS } from '../../contract/analyses/pipeline.ts';
import type { PipelineParams, TuningMetric } from '../../contract/analyses/pipeline.ts';
import { RoostError } from '../../contract/errors.ts';
import type { Cell, Table } from '../../contract/table.ts';
import { tableOf } from '../../contract/table.ts';
import { countOf } from '../../contract/words.ts';
import { takeRows } from '../../ml/pipeline/columns.ts';
import { fitPipeline, stageTitle } from '../../ml/pipeline/fit.ts';
import type { PipelineContext } from '../../ml/pipeline/fit.ts';
import type { Frame } from '../../ml/pipeline/frame.ts';
import { planStages } from '../../ml/pipeline/plan.ts';
import { taskOf } from '../../ml/pipeline/task.ts';
import type { Task } from '../../ml/pipeline/task.ts';
import { seededRandom } from '../../ml/random.ts';
import type { GridPoint } from '../../ml/tune/grid.ts';
import { threadsThatFit } from '../../ml/tune/memory.ts';
import { searchGrid } from '../../ml/tune/search.ts';
import type { ScoredPoint } from '../../ml/tune/search.ts';
import { failureOf, oneAtATime } from '../../ml/tune/trial.ts';
import type { Fold } from '../../ml/tune/trial.ts';
import { plainValues } from './rows.ts';
import { placesIn } from './split.ts';
import type { Split } from './split.ts';
import { ThreadPool } from './threads/pool.ts';

const USABLE_MEMORY = 0.7;
/** With fewer rows than this over all the fits, starting threads takes longer than it saves. */
const ROWS_WORTH_THREADS = 10_000;

export function metricFor(task: Task, chosen: PipelineParams['metric']): TuningMetric {
  const names = Object.keys(TUNING_METRICS) as TuningMetric[];
  const suited = names.filter((name) => TUNING_METRICS[name].task === task.kind);
  if (chosen === 'auto') return suited[0];
  if (suited.includes(chosen)) return chosen;
  const message = `${chosen} is no score of ${task.kind.toLowerCase()}.`;
  throw new RoostError('usage', message, `Set metric to one of: auto, ${suited.join(', ')}.`);
}

/** How many threads to fit on. Refuses work that would not fit in memory. */
export function chooseThreads(
  frame: Frame,
  points: GridPoint[],
  { tuning, folds, grid, parallelism }: PipelineParams,
  context: PipelineContext,
): number {
  const copies = grid.length > 0 && tuning === 'folds' ? folds : 1;
  const fits = points.length * copies;
  const automatic = fits * frame.rows.length < ROWS_WORTH_THREADS ? 1 : availableParallelism();
  const pipelines = points.map(({ configs }) => configs);
  const work = { pipelines, frame, copies, classes: countClasses(frame, points[0], context) };
  const threads = Math.min(parallelism ?? automatic, fits);
  return threadsThatFit(work, threads, parallelism !== null, USABLE_MEMORY * memoryBytes());
}

/** The points, best first. Throws if none has a score. */
export function tune(
  frame: Frame,
  split: Split,
  points: GridPoint[],
  params: PipelineParams & { metric: TuningMetric; threads: number },
  context: PipelineContext,
): ScoredPoint[] {
  const search = {
    points: points.flatMap((point) => {
      const task = taskOf(point.configs);
      return task ? { ...point, task } : [];
    }),
    folds: foldsOf(frame, split, params),
    metric: params.metric,
    seed: params.seed,
  };
  const opened: ThreadPool[] = [];
  try {
    const ranked = searchGrid(search, context, (inner) => {
      if (params.threads === 1) return oneAtATime(inner);
      opened.push(new ThreadPool(params.threads, inner));
      return opened[0];
    });
    const failures = ranked.flatMap(({ error }) => error ?? []);
    if (failures.length === ranked.length) throw RoostError.from(failures[0]);
    if (failures.length > 0) {
      const message =
        `${countOf(failures.length, 'point')} of the grid ` + `failed. ${failures[0].message}`;
      context.warn({ code: 'failed-trials', message });
    }
    return ranked;
  } finally {
    for (const pool of opened) pool.close();
  }
}

export function trialsTable(ranked: ScoredPoint[], { grid }: PipelineParams): Table {
  const axes = grid.map(({ stage, param }, axis) => ({
    name: `${stageTitle(ranked[0].configs, stage)}.${param}`,
    values: ranked.map(({ values }): Cell => {
      const value = values[axis];
      return typeof value === 'boolean' ? String(value) : value;
    }),
  }));
  return [
    ...tableOf({ rank: ranked.map((_, at) => at + 1) }),
    ...axes,
    ...tableOf({
      score: ranked.map(({ score }) => score),
      deviation: ranked.map(({ deviation }) => deviation),
      seconds: ranked.map(({ seconds }) => seconds),
      error: ranked.map(({ error }) => error?.message ?? null),
    }),
  ];
}

function foldsOf(frame: Frame, { parts, folds }: Split, params: PipelineParams): Fold[] {
  const places = placesIn(frame, parts, 'train', 'validation');
  const tests =
    params.tuning === 'split'
      ? [(place: number) => parts[place] === 'validation']
      : Array.from({ length: params.folds }, (_, fold) => (place: number) => folds[place] === fold);
  return tests.map((validates) => {
    const validation = places.filter(validates);
    if (validation.length === 0 || validation.length === places.length) {
      throw new RoostError(
        'unsuitable',
        `With ${countOf(places.length, 'row')} to tune on, one side of a comparison is empty.`,
        `Choose more rows, or ` +
          `${params.tuning === 'split' ? 'change validationShare' : 'lower folds'}.`,
      );
    }
    const train = places.filter((place) => !validates(place));
    return { train: takeRows(frame, train), validation: takeRows(frame, validation) };
  });
}

/** Found by making the answers. Where that fails, so will the fit, and with a better message. */
function countClasses(frame: Frame, { configs }: GridPoint, context: PipelineContext): number {
  const task = taskOf(configs);
  if (task?.kind !== 'Classification' || task.answer === null) return 1;
  const keep = [task.answer];
  const { steps } = planStages(configs, [...frame.columns.keys()], keep, false);
  const quiet: PipelineContext = {
    ...context,
    random: seededRandom(0),
    progress: () => context.progress('Counting the classes', 0),
    warn: () => undefined,
  };
  try {
    const made = fitPipeline(
      frame,
      steps.map(({ config }) => config),
      quiet,
      keep,
    ).frame;
    return new Set(plainValues(made.columns.get(task.answer))).size;
  } catch (error) {
    failureOf(error);
    return 1;
  }
}

function memoryBytes(): number {
  // A container's limit, which early versions of Node 18 cannot tell.
  const limit = (process as Partial<typeof process>).constrainedMemory?.() ?? 0;
  return limit > 0 ? Math.min(limit, totalmem()) : totalmem();
}

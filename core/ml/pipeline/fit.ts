import { RoostError } from '../../contract/errors.ts';
import type { ColumnInfo, StageConfig } from '../../contract/pipeline.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import type { Table } from '../../contract/table.ts';
import { mixBits, seededRandom } from '../random.ts';
import type { Frame } from './frame.ts';
import { onlyColumns, planStages } from './plan.ts';
import { resolveStage, stageNamed } from './registry.ts';
import type { StageContext } from './stage.ts';

export interface PipelineContext extends Pick<StageContext, 'random' | 'warn' | 'evaluate'> {
  progress: ReportProgress;
}

export interface FittedStage {
  /** With the defaults filled in. */
  config: StageConfig;
  model: unknown;
}

export interface FittedPipeline {
  stages: FittedStage[];
}

/** The `model` of a result: all that it takes to score other rows. */
export interface PipelineModel {
  analysis: string;
  /** What it learnt its answers from. */
  source?: string;
  fitted: FittedPipeline;
  /** The columns that it needs of those rows. */
  inputs: ColumnInfo[];
}

/** With `keep`, every other column is let go as soon as no later stage reads it. */
export function fitPipeline(
  frame: Frame,
  stages: StageConfig[],
  context: PipelineContext,
  keep?: string[],
): { fitted: FittedPipeline; frame: Frame } {
  const configs = stages.map(resolveStage);
  const seed = Math.floor(context.random() * 2 ** 32);
  const { steps } = planStages(configs, [...frame.columns.keys()], keep ?? [], true);
  const fitted = steps.map(({ place, config, wanted }) => {
    const during = (half: number) => stageContext(context, configs, place, seed, half);
    const stage = fitStage(frame, config, during(0));
    frame = applyStage(frame, stage, during(1));
    if (keep) frame = onlyColumns(frame, wanted);
    return stage;
  });
  return { fitted: { stages: fitted }, frame };
}

/** With `keep`, only the stages that lead to those columns are run, so no label is needed. */
export function applyPipeline(
  frame: Frame,
  { stages }: FittedPipeline,
  context: PipelineContext,
  keep?: string[],
): Frame {
  const configs = stages.map(({ config }) => config);
  const steps = keep
    ? planStages(configs, [...frame.columns.keys()], keep, false).steps
    : configs.map((config, place) => ({ config, place, wanted: null }));
  for (const { place, config, wanted } of steps) {
    const stage = { config, model: stages[place].model };
    frame = applyStage(frame, stage, stageContext(context, configs, place, 0, 1));
    if (wanted) frame = onlyColumns(frame, wanted);
  }
  return frame;
}

/** Where several stages make a table of one name, the last has it, and the others get a number. */
export function describePipeline({ stages }: FittedPipeline): Record<string, Table> {
  const tables: Record<string, Table> = {};
  for (const [place, { config, model }] of [...stages.entries()].reverse()) {
    const described = stageNamed(config.stage).describe?.(model, config) ?? {};
    for (const [name, table] of Object.entries(described)) {
      tables[name in tables ? `${name}_${place + 1}` : name] = table;
    }
  }
  return tables;
}

export function fitStage(frame: Frame, config: StageConfig, context: StageContext): FittedStage {
  const stage = stageNamed(config.stage);
  context.progress(0);
  if (stage.fit && frame.rows.length === 0) {
    const hint = 'Choose more rows, or check the stages before it that drop some.';
    throw new RoostError('unsuitable', `No rows are left to fit ${config.stage} on.`, hint);
  }
  return { config, model: stage.fit ? stage.fit(frame, config, context) : null };
}

export function applyStage(frame: Frame, stage: FittedStage, context: StageContext): Frame {
  context.progress(0);
  return stageNamed(stage.config.stage).transform(frame, stage.config, stage.model, context);
}

/** Its name, and its number too if the pipeline has two of the kind. */
export function stageTitle(configs: StageConfig[], place: number): string {
  const { stage } = configs[place];
  const alike = configs.filter((config) => config.stage === stage);
  return alike.length > 1 ? `${stage}_${place + 1}` : stage;
}

/**
 * `half` is 0 while fitting and 1 while applying. A stage's draws depend on the seed and its place
 * alone, so they are the same whichever thread runs it, and whatever ran before.
 */
export function stageContext(
  { progress, warn, evaluate }: Omit<PipelineContext, 'random'>,
  configs: StageConfig[],
  place: number,
  seed: number,
  half: number,
): StageContext {
  const series = stageTitle(configs, place);
  const label = `${half === 0 ? 'Fitting' : 'Applying'} ${series}`;
  let done = (place + half / 2) / configs.length;
  return {
    random: seededRandom(mixBits(seed) + place),
    progress(fraction) {
      done = (place + (half + fraction) / 2) / configs.length;
      progress(label, done);
    },
    loss(iteration, loss) {
      const event = { kind: 'loss', series, iteration, loss } as const;
      progress(label, done, Number.isFinite(loss) ? event : undefined);
    },
    warn,
    evaluate,
  };
}

import type { PipelineParams } from '../../core/contract/analyses/pipeline.ts';
import type { Scalar } from '../../core/contract/parameters.ts';
import type {
  ColumnInfo,
  ColumnKind,
  StageConfig,
  StageSpec,
} from '../../core/contract/pipeline.ts';
import { STAGES } from '../../core/ml/pipeline/registry.ts';

/** A grid names stages by their places, so every edit gives both. */
export type Design = Pick<PipelineParams, 'stages' | 'grid'>;

/** What to read first of a source, where no stage has made anything that suits. */
const LIKELIEST = ['text', 'body', 'content', 'label', 'likes'];

export function specOf({ stage }: StageConfig): StageSpec | undefined {
  return STAGES.find(({ spec }) => spec.name === stage)?.spec;
}

export function valueIn(config: StageConfig, param: string): StageConfig[string] {
  if (Object.hasOwn(config, param)) return config[param];
  return (specOf(config)?.parameters[param].default ?? null) as StageConfig[string];
}

/** A stage that reads the newest columns that suit it, and adds ones whose names are free. */
export function wiredStage(
  spec: StageSpec,
  columns: ColumnInfo[],
  source: ColumnInfo[],
): StageConfig {
  const config: StageConfig = { stage: spec.name };
  const made = columns.filter(({ name }) => !source.some((own) => own.name === name)).reverse();
  const rank = ({ name }: ColumnInfo) => LIKELIEST.indexOf(name.toLowerCase()) + 1 || Infinity;
  const candidates = [...made, ...[...source].sort((a, b) => Math.sign(rank(a) - rank(b)) || 0)];
  const best = (kinds: ColumnKind[], usual: unknown) => {
    const suiting = candidates.filter(({ kind }) => kinds.includes(kind));
    if (usual !== 'label') return suiting.at(0);
    // A label that was only guessed would train a model on the wrong thing without a word.
    const likely = spec.family === 'Regression' ? ['label', 'likes'] : ['label'];
    return (
      suiting.find(({ name }) => name === usual) ??
      suiting.find((column) => made.includes(column) || likely.includes(column.name))
    );
  };
  for (const [param, kinds] of Object.entries(spec.inputs)) {
    const { type, default: usual } = spec.parameters[param];
    const found = usual === null ? undefined : best(kinds, usual);
    if (found) config[param] = type === 'list' ? [found.name] : found.name;
  }
  for (const param of Object.keys(spec.outputs)) {
    const usual = spec.parameters[param].default;
    if (typeof usual !== 'string') continue;
    let name = usual;
    for (let count = 2; columns.some((column) => column.name === name); count++)
      name = `${usual}_${count}`;
    config[param] = name;
  }
  return config;
}

/** `order` gives the old place of each stage that stays. */
function rearranged({ stages, grid }: Design, order: number[]): Design {
  return {
    stages: order.map((place) => stages[place]),
    grid: grid
      .map((axis) => ({ ...axis, stage: order.indexOf(axis.stage) }))
      .filter(({ stage }) => stage >= 0),
  };
}

export function moveStage(design: Design, from: number, to: number): Design {
  const order = [...design.stages.keys()].filter((place) => place !== from);
  order.splice(to, 0, from);
  return rearranged(design, order);
}

export function insertStage({ stages, grid }: Design, place: number, config: StageConfig): Design {
  return moveStage({ stages: [...stages, config], grid }, stages.length, place);
}

export function removeStage(design: Design, place: number): Design {
  return rearranged(
    design,
    [...design.stages.keys()].filter((other) => other !== place),
  );
}

/** Later stages follow a column that is renamed. */
export function setParam(
  { stages, grid }: Design,
  place: number,
  param: string,
  value: StageConfig[string],
): Design {
  const next = stages.map((config, at) => (at === place ? { ...config, [param]: value } : config));
  const before = valueIn(stages[place], param);
  const isOutput = Object.hasOwn(specOf(stages[place])?.outputs ?? {}, param);
  if (!isOutput || typeof value !== 'string' || value === '') return { stages: next, grid };
  for (let at = place + 1; at < next.length; at++) {
    const { inputs = {}, outputs = {} } = specOf(next[at]) ?? {};
    for (const input of Object.keys(inputs)) {
      const read = valueIn(next[at], input);
      if (read === before) next[at] = { ...next[at], [input]: value };
      else if (Array.isArray(read)) {
        next[at] = { ...next[at], [input]: read.map((name) => (name === before ? value : name)) };
      }
    }
    if (Object.keys(outputs).some((output) => valueIn(next[at], output) === before)) break;
  }
  return { stages: next, grid };
}

/** `null` takes the axis away. */
export function setAxis(
  { stages, grid }: Design,
  stage: number,
  param: string,
  values: Scalar[] | null,
): Design {
  const at = grid.findIndex((axis) => axis.stage === stage && axis.param === param);
  const next = [...grid];
  next.splice(at < 0 ? grid.length : at, 1, ...(values ? [{ stage, param, values }] : []));
  return { stages, grid: next };
}

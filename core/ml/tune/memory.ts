import { RoostError } from '../../contract/errors.ts';
import { accepts } from '../../contract/parameters.ts';
import type { StageConfig } from '../../contract/pipeline.ts';
import { formatNumber } from '../../contract/words.ts';
import { stageTitle } from '../pipeline/fit.ts';
import type { Frame, FrameColumn } from '../pipeline/frame.ts';
import { stageNamed } from '../pipeline/registry.ts';
import type { Shape } from '../pipeline/stage.ts';
import { columnsAdded, columnsRead } from '../pipeline/wiring.ts';

const CHARACTERS_PER_TOKEN = 5;
const BYTES_PER_ENTRY = { text: 2 * CHARACTERS_PER_TOKEN, number: 8, tokens: 4, vector: 12 };

export interface Workload {
  /** The pipeline of each point of the grid. */
  pipelines: StageConfig[][];
  frame: Frame;
  classes: number;
  /** How many copies of the rows are held: one for each fold. */
  copies: number;
}

/**
 * How many of `threads` fit in `budget` bytes. Refuses, saying what to lower, if not even one does,
 * or if fewer do than were `demanded`.
 */
export function threadsThatFit(work: Workload, threads: number, demanded: boolean, budget: number) {
  const shapes = new Map(
    [...work.frame.columns].map(([name, column]) => [name, shapeOf(column, work)]),
  );
  const need = (configs: StageConfig[], count = 1, copies = work.copies) => {
    const { held, peak } = estimate(configs, shapes);
    // Threads get the rows in a second, shared copy.
    return held * copies * Math.min(count, 2) + peak * count;
  };
  const worst = work.pipelines.reduce((a, b) => (need(b) > need(a) ? b : a));
  let count = threads;
  while (count > 0 && need(worst, count) > budget) count--;
  if (count === threads || (count > 0 && !demanded)) return count;

  const levers = leversOf(worst, need);
  if (work.copies > 2 && need(worst, 1, 2) < 0.9 * need(worst)) levers.push('folds');
  const what = work.pipelines.length > 1 ? 'The grid' : 'The pipeline';
  const needed = gigabytes(need(worst, count > 0 ? threads : 1));
  throw new RoostError(
    'unsuitable',
    `${what} would need about ${needed} of memory, and ${gigabytes(budget)} can be used here.`,
    count > 0
      ? `Lower parallelism to ${count}.`
      : `Lower ${levers.map((lever) => `${lever}, or `).join('')}the number of rows.`,
  );
}

/**
 * `held` is all the columns that the stages add, and `peak` the most that one fit takes besides.
 */
function estimate(configs: StageConfig[], source: Map<string, Shape>) {
  const shapes = new Map(source);
  let [held, peak] = [0, 0];
  for (const config of configs) {
    const read = columnsRead(config, [...shapes.keys()], false).flatMap(
      (name) => shapes.get(name) ?? [],
    );
    if (read.length === 0) continue;
    const input = read.reduce((a, b) => ({
      ...a,
      width: a.width + b.width,
      entries: a.entries + b.entries,
    }));
    const cost = stageNamed(config.stage).cost?.(config, input);
    peak = Math.max(peak, cost?.bytes ?? 0);
    for (const { name, kind } of columnsAdded(config)) {
      const width = kind === 'number' ? 1 : 'labelCol' in config ? input.classes : null;
      const output =
        width === null
          ? { ...input, ...cost?.output }
          : { ...input, width, entries: width * input.rows };
      shapes.set(name, output);
      held += output.entries * BYTES_PER_ENTRY[kind];
    }
  }
  return { held, peak };
}

/** The parameters whose halving would save the most. */
function leversOf(configs: StageConfig[], need: (configs: StageConfig[]) => number): string[] {
  const levers = configs.flatMap((config, place) =>
    Object.entries(stageNamed(config.stage).spec.parameters).flatMap(([param, parameter]) => {
      const value = config[param];
      if (typeof value !== 'number' || !accepts(parameter, Math.floor(value / 2))) return [];
      const halved = { ...config, [param]: Math.floor(value / 2) };
      const left = need(configs.map((other) => (other === config ? halved : other)));
      return { left, name: `${stageTitle(configs, place)}.${param} (now ${value})` };
    }),
  );
  const useful = levers.filter(({ left }) => left < 0.9 * need(configs));
  return useful.sort((a, b) => a.left - b.left).map(({ name }) => name);
}

/** A text's shape is that of its words, whose variety follows Heaps' law. */
function shapeOf(column: FrameColumn, { frame, classes }: Workload): Shape {
  const rows = frame.rows.length;
  if (column.kind !== 'text') return { rows, width: 1, entries: rows, classes };
  const characters = column.values.reduce((sum, text) => sum + (text?.length ?? 0), 0);
  const entries = Math.ceil(characters / CHARACTERS_PER_TOKEN);
  return { rows, width: Math.ceil(Math.min(entries, 20 * entries ** 0.6)), entries, classes };
}

function gigabytes(bytes: number): string {
  return `${formatNumber(bytes / 1e9, 2)} GB`;
}

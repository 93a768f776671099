import type { StageConfig } from '../../contract/pipeline.ts';
import type { Frame } from './frame.ts';
import { columnsAdded, columnsRead, namesAlong, namesIn } from './wiring.ts';

export interface Step {
  /** The stage's place in the pipeline. */
  place: number;
  config: StageConfig;
  /** The columns that are still wanted after it. */
  wanted: Set<string>;
}

/**
 * The stages that it takes to get `keep` from `source`, and the source's columns that they read.
 * Fitting takes every stage. Applying leaves out those that only prepare the label, so that rows
 * without one can be scored; a stage that only drops rows then looks at the columns there are.
 */
export function planStages(
  configs: StageConfig[],
  source: string[],
  keep: string[],
  fitting: boolean,
): { steps: Step[]; reads: string[] } {
  const before = namesAlong(configs, source);
  const applies = fitting ? null : new Set([...source, ...ancestorsOf(configs, source, keep)]);

  const steps: Step[] = [];
  const wanted = new Set(keep);
  for (let place = configs.length - 1; place >= 0; place--) {
    let config = configs[place];
    const added = columnsAdded(config).map(({ name }) => name);
    if (applies && added.length === 0) {
      const inputCols = namesIn(config.inputCols).filter((name) => applies.has(name));
      if (inputCols.length === 0) continue;
      config = { ...config, inputCols };
    } else if (applies && !added.some((name) => wanted.has(name))) continue;
    steps.unshift({ place, config, wanted: new Set(wanted) });
    for (const name of added) wanted.delete(name);
    for (const name of columnsRead(config, before[place], fitting)) wanted.add(name);
  }
  return { steps, reads: [...wanted] };
}

/** `columns`, and every column that they are made from once the stages are fitted. */
export function ancestorsOf(configs: StageConfig[], source: string[], columns: string[]): string[] {
  const before = namesAlong(configs, source);
  const needed = new Set(columns);
  for (let place = configs.length - 1; place >= 0; place--) {
    if (!columnsAdded(configs[place]).some(({ name }) => needed.has(name))) continue;
    for (const name of columnsRead(configs[place], before[place], false)) needed.add(name);
  }
  return [...needed];
}

/** The columns of the source that `columns` are made from. */
export function inputsOf(configs: StageConfig[], source: string[], columns: string[]): string[] {
  const adding = configs.filter((config) => columnsAdded(config).length > 0);
  return planStages(adding, source, columns, false).reads;
}

export function onlyColumns(frame: Frame, wanted: Set<string>): Frame {
  const columns = [...frame.columns].filter(([name]) => wanted.has(name));
  return { rows: frame.rows, columns: new Map(columns) };
}

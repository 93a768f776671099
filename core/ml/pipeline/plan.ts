import type { StageConfig } from '../../contract/pipeline.ts';
import type { Frame } from './frame.ts';
import { columnsAdded, columnsRead, namesIn } from './wiring.ts';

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
  let present = source;
  const before = configs.map((config) => {
    const columns = present;
    const added = columnsAdded(config).map(({ name }) => name);
    present = [...present.filter((name) => !added.includes(name)), ...added];
    return columns;
  });
  const applies = fitting ? null : neededColumns(configs, before, source, keep);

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

function neededColumns(
  configs: StageConfig[],
  before: string[][],
  source: string[],
  keep: string[],
): Set<string> {
  const needed = new Set(keep);
  for (let place = configs.length - 1; place >= 0; place--) {
    if (!columnsAdded(configs[place]).some(({ name }) => needed.has(name))) continue;
    for (const name of columnsRead(configs[place], before[place], false)) needed.add(name);
  }
  return new Set([...source, ...needed]);
}

export function onlyColumns(frame: Frame, wanted: Set<string>): Frame {
  const columns = [...frame.columns].filter(([name]) => wanted.has(name));
  return { rows: frame.rows, columns: new Map(columns) };
}

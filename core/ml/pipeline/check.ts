import { RoostError } from '../../contract/errors.ts';
import { accepts, describeValues } from '../../contract/parameters.ts';
import type { ColumnInfo, StageConfig, StageSpec } from '../../contract/pipeline.ts';
import { resolveStage, STAGES } from './registry.ts';
import { bindColumns, columnsAdded, findColumn, namesIn } from './wiring.ts';

export interface Problem {
  param: string | null;
  message: string;
}

export interface StageCheck {
  columnsBefore: ColumnInfo[];
  problems: Problem[];
}

/** What would stop each stage, as far as it shows without reading any rows. */
export function checkPipeline(columns: ColumnInfo[], stages: StageConfig[]): StageCheck[] {
  return stages.map(({ stage, ...given }) => {
    const columnsBefore = columns;
    const spec = STAGES.find((candidate) => candidate.spec.name === stage)?.spec;
    if (!spec) {
      return {
        columnsBefore,
        problems: [{ param: null, message: `There is no stage "${stage}".` }],
      };
    }
    const wrong = Object.entries(given).flatMap(([param, value]) => checkValue(spec, param, value));
    const right = Object.entries(given).filter(([name]) => !wrong.some((it) => it.param === name));
    const config = resolveStage({ stage, ...Object.fromEntries(right) });
    columns = columnsAfter(columns, config);
    const problems = [
      ...wrong,
      ...checkInputs(spec, config, columnsBefore),
      ...checkOutputs(spec, config),
    ];
    return { columnsBefore, problems };
  });
}

/**
 * The stages with their defaults, and their columns spelt as they are. Throws the first problem.
 */
export function bindPipeline(columns: ColumnInfo[], stages: StageConfig[]): StageConfig[] {
  const configs = stages.map(resolveStage);
  return checkPipeline(columns, configs).map(({ columnsBefore, problems }, place) => {
    const names = columnsBefore.map(({ name }) => name);
    if (problems.length === 0) return bindColumns(configs[place], names);
    throw new RoostError(
      'usage',
      `Stage ${place + 1}, ${configs[place].stage}: ${problems.map((it) => it.message).join(' ')}`,
      `Change the stage or the source. The columns at that point are: ${names.join(', ')}.`,
    );
  });
}

function columnsAfter(columns: ColumnInfo[], config: StageConfig): ColumnInfo[] {
  const added = columnsAdded(config);
  return [...columns.filter(({ name }) => !added.some((one) => one.name === name)), ...added];
}

function checkValue(spec: StageSpec, param: string, value: unknown): Problem[] {
  if (!Object.hasOwn(spec.parameters, param)) {
    return [{ param, message: `${spec.name} has no parameter "${param}".` }];
  }
  const parameter = spec.parameters[param];
  if (accepts(parameter, value)) return [];
  return [{ param, message: `${param} must be ${describeValues(parameter)}.` }];
}

function checkInputs(spec: StageSpec, config: StageConfig, columns: ColumnInfo[]): Problem[] {
  const present = columns.map(({ name }) => name);
  return Object.entries(spec.inputs).flatMap(([param, kinds]) => {
    const names = namesIn(config[param]);
    const needed = kinds.join(' or ');
    if (names.length === 0 && config[param] !== null) {
      return [{ param, message: `Choose a ${needed} column for ${param}.` }];
    }
    return names.flatMap((name) => {
      const found = findColumn(present, name);
      const column = columns.find((candidate) => candidate.name === found);
      if (!column) return [{ param, message: `There is no column "${name}".` }];
      if (kinds.includes(column.kind)) return [];
      return [
        { param, message: `"${name}" is a ${column.kind} column, where ${needed} is needed.` },
      ];
    });
  });
}

function checkOutputs(spec: StageSpec, config: StageConfig): Problem[] {
  const params = Object.keys(spec.outputs).filter((param) => config[param] !== null);
  return params.flatMap((param, at) => {
    if (config[param] === '') return [{ param, message: `Give a name for ${param}.` }];
    const twin = params.slice(0, at).find((other) => config[other] === config[param]);
    return twin ? [{ param, message: `${param} and ${twin} need different names.` }] : [];
  });
}

import type { ColumnInfo, StageConfig } from '../../contract/pipeline.ts';
import { stageNamed } from './registry.ts';

// Every `config` here has its defaults filled in.

/** A fitted model predicts without these. */
const FOR_FITTING = ['labelCol', 'weightCol'];

/** What exports of questions and answers call the same column. */
const SAME_THING = [['body', 'content']];

const SQL_WORD =
  /'(?:[^']|'')*'|"((?:[^"]|"")*)"|`([^`]*)`|\[([^\]]*)\]|([\p{L}_][\p{L}\p{M}\p{N}_$]*)(\s*\()?/gu;

/** The column that a name stands for: itself, or it in another case, or a usual other name. */
export function findColumn(columns: string[], name: string): string | undefined {
  if (columns.includes(name)) return name;
  const folded = name.toLowerCase();
  const others = SAME_THING.find((names) => names.includes(folded)) ?? [];
  return [folded, ...others].flatMap((one) => inAnyCase(columns, one)).at(0);
}

/** Those of `columns` that an SQL expression names. Of two that differ only in case, the later. */
export function columnsInExpression(expression: string, columns: string[]): string[] {
  const named = [...expression.matchAll(SQL_WORD)].flatMap((match) => {
    const [, quoted, ticked, bracketed, bare, call] = match as (string | undefined)[];
    const word = quoted?.replaceAll('""', '"') ?? ticked ?? bracketed ?? bare;
    return word === undefined || call ? [] : inAnyCase(columns, word.toLowerCase()).slice(-1);
  });
  return [...new Set(named)];
}

export function namesIn(value: StageConfig[string]): string[] {
  if (Array.isArray(value)) return value;
  return typeof value === 'string' && value !== '' ? [value] : [];
}

/** `present` is the columns that are there before the stage, among which an expression chooses. */
export function columnsRead(config: StageConfig, present: string[], fitting: boolean): string[] {
  const named = Object.keys(stageNamed(config.stage).spec.inputs)
    .filter((param) => fitting || !FOR_FITTING.includes(param))
    .flatMap((param) => namesIn(config[param]));
  const { expression } = config;
  return typeof expression === 'string'
    ? [...named, ...columnsInExpression(expression, present)]
    : named;
}

export function columnsAdded(config: StageConfig): ColumnInfo[] {
  const { outputKind } = config;
  const chosen = outputKind === 'text' || outputKind === 'number' ? outputKind : null;
  return Object.entries(stageNamed(config.stage).spec.outputs).flatMap(([param, kind]) =>
    namesIn(config[param]).map((name) => ({ name, kind: chosen ?? kind })),
  );
}

/** The stage with each column that it reads spelt as in `present`. */
export function bindColumns(config: StageConfig, present: string[]): StageConfig {
  const bound = { ...config };
  const spell = (name: string) => findColumn(present, name) ?? name;
  for (const param of Object.keys(stageNamed(config.stage).spec.inputs)) {
    const value = config[param];
    if (Array.isArray(value)) bound[param] = value.map(spell);
    else if (typeof value === 'string') bound[param] = spell(value);
  }
  return bound;
}

/** The names of the columns that there are before each stage, and then after the last. */
export function namesAlong(configs: StageConfig[], source: string[]): string[][] {
  const along = [source];
  for (const [place, config] of configs.entries()) {
    const added = columnsAdded(config).map(({ name }) => name);
    along.push([...along[place].filter((name) => !added.includes(name)), ...added]);
  }
  return along;
}

function inAnyCase(columns: string[], folded: string): string[] {
  return columns.filter((column) => column.toLowerCase() === folded);
}

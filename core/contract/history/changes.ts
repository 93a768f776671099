import { describeChips } from '../chips.ts';
import type { Item, Params, ParamValue } from '../parameters.ts';
import { capitalised, parameterLabel, parametersOf } from './naming.ts';
import type { NewRun, RunInput } from './stored-run.ts';

/** One thing that two runs were given differently. */
export interface Change {
  kind: 'analysis' | 'parameter' | 'seed' | 'selection' | 'input' | 'version';
  /** As a sentence calls it. */
  name: string;
  /** As a table heads it. */
  label: string;
  before: string;
  after: string;
}

export const ABSENT = 'absent';
const INPUT_NOUNS = {
  source: 'file',
  column: 'kept column',
  labels: 'typed',
  model: 'saved model',
};

export function changesBetween(first: NewRun, second: NewRun): Change[] {
  const plain = (kind: Change['kind'], name: string, [before, after]: string[]): Change[] =>
    before === after
      ? []
      : [{ kind, name: `the ${name}`, label: capitalised(name), before, after }];
  const both = (read: (run: NewRun) => string) => [read(first), read(second)];
  const named = both(({ chips }) => describeChips(chips));
  // Two networks each have a "Community 1".
  const selections = named[0] === named[1] ? both(({ where }) => where ?? '') : named;
  return [
    ...plain('analysis', 'analysis', [first.analysis, second.analysis]),
    ...(first.analysis === second.analysis ? parameterChanges(first, second) : []),
    ...(first.where === second.where ? [] : plain('selection', 'selection', selections)),
    ...inputChanges(first.inputs, second.inputs),
    ...plain('version', 'version of Roost', [first.version, second.version]),
  ];
}

export function inputLabel({ kind, name }: RunInput): string {
  return `${capitalised(INPUT_NOUNS[kind])} ${name}`;
}

export function inputChanges(before: RunInput[], after: RunInput[]): Change[] {
  const [gone, come] = [lacking(before, after), lacking(after, before)];
  const change = (input: RunInput, from: string, to: string): Change => {
    const name = `the ${INPUT_NOUNS[input.kind]} ${input.name}`;
    return { kind: 'input', name, label: inputLabel(input), before: from, after: to };
  };
  const short = ({ checksum }: RunInput) => checksum?.slice(0, 12) ?? 'no checksum';
  const altered = gone.map((old) => {
    const at = come.findIndex(({ kind, name }) => kind === old.kind && name === old.name);
    if (at === -1) return change(old, short(old), ABSENT);
    const [now] = come.splice(at, 1);
    return change(old, short(old), now.checksum === old.checksum ? 'read differently' : short(now));
  });
  return [...altered, ...come.map((now) => change(now, ABSENT, short(now)))];
}

/** Every value by its name. A list of stages gives one for each setting of each stage. */
export function settingsOf(analysis: string, params: Params) {
  return Object.entries(params).flatMap(([name, value]) => {
    const label = parameterLabel(analysis, name);
    if (!isItems(value)) return { name, label, value, text: shown(analysis, name, value) };
    return value.flatMap((item, at) =>
      Object.entries(item).map(([field, setting]) => {
        const place = `${name === 'stages' ? 'stage' : name} ${at + 1}`;
        const named = name === 'stages' && field === 'stage' ? place : `${place} ${field}`;
        const text = Array.isArray(setting) ? setting.join(', ') : String(setting ?? 'automatic');
        return { name: named, label: capitalised(named), value: setting as ParamValue, text };
      }),
    );
  });
}

function parameterChanges(first: NewRun, second: NewRun): Change[] {
  const [one, other] = [first, second].map(
    (run) => new Map(settingsOf(run.analysis, run.params).map((it) => [it.name, it])),
  );
  return [...new Map([...one, ...other]).values()].flatMap(({ name, label }): Change[] => {
    const [from, to] = [one.get(name), other.get(name)];
    // An empty list of stages has an entry, and a full one only those of its stages.
    const [old, now] = [from, to].map((it) => JSON.stringify(it ? it.value : []));
    if (old === now) return [];
    const [before, after] = [from, to].map((it) => it?.text ?? 'not set');
    const kind = name === 'seed' ? name : 'parameter';
    return [{ kind, name: name === 'seed' ? 'the seed' : name, label, before, after }];
  });
}

function shown(analysis: string, name: string, value: ParamValue): string {
  const parameter = parametersOf(analysis)[name];
  if (value === null) return parameter?.automatic ?? 'automatic';
  const choices = parameter?.type === 'choice' ? parameter.choices : [];
  const choice = choices.find((one) => one.value === value);
  if (choice) return choice.label;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return (Array.isArray(value) ? (value as string[]).join(', ') : String(value)) || 'none';
}

function isItems(value: ParamValue): value is Item[] {
  return Array.isArray(value) && typeof value.at(0) === 'object';
}

/** Those of `inputs` that `others` lacks. A file that was only renamed is the same input. */
export function lacking(inputs: RunInput[], others: RunInput[]): RunInput[] {
  const markOf = ({ kind, name, checksum, reading }: RunInput) =>
    JSON.stringify([kind, kind === 'source' ? reading : name, checksum]);
  const present = new Set(others.map(markOf));
  return inputs.filter((input) => !present.has(markOf(input)));
}

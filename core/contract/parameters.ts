export type Scalar = string | number | boolean | null;
/** An item of a list of records, such as a stage. */
export type Item = Record<string, Scalar | Scalar[]>;
export type ParamValue = Scalar | string[] | Item[];
export type Params = Record<string, ParamValue>;

interface Described {
  /** In words, keeping the symbol: "Learning rate (alpha)". */
  label: string;
  /** One sentence. */
  help: string;
  /** What `null` stands for. A parameter accepts `null` only if this is given. */
  automatic?: string;
}

export interface NumberParameter extends Described {
  type: 'number';
  default: number | null;
  min: number;
  max: number;
  /** Whether `min` itself is refused. */
  aboveMin?: boolean;
  integer?: boolean;
}

export interface ChoiceParameter extends Described {
  type: 'choice';
  default: string;
  choices: { value: string; label: string }[];
}

export interface TextParameter extends Described {
  type: 'text';
  default: string | null;
}

export interface ListParameter extends Described {
  type: 'list';
  default: string[] | null;
}

export interface FlagParameter extends Described {
  type: 'flag';
  default: boolean;
}

/** A list of records, which the analysis checks further itself. */
export interface ItemsParameter extends Described {
  type: 'items';
  default: Item[];
}

export type Parameter =
  | ItemsParameter
  | NumberParameter
  | ChoiceParameter
  | TextParameter
  | ListParameter
  | FlagParameter;

type ParameterFor<Value> = [Value] extends [number | null]
  ? NumberParameter
  : [Value] extends [string[] | null]
    ? ListParameter
    : [Value] extends [boolean]
      ? FlagParameter
      : [Value] extends [string | null]
        ? string extends Value
          ? TextParameter
          : ChoiceParameter
        : [Value] extends [Item[]]
          ? ItemsParameter
          : Parameter;

/** Forms, command-line options, validation and reference text all come from this. */
export type ParameterSchema<P> = { [Name in keyof P]: ParameterFor<P[Name]> };

export const DEFAULT_SEED = 42;

export const seedParameter: NumberParameter = {
  type: 'number',
  label: 'Seed',
  help: 'Fixes every random choice, so that the same seed gives the same result.',
  default: DEFAULT_SEED,
  min: 0,
  max: 2 ** 32 - 1,
  integer: true,
};

/** What the parameter accepts, to follow "must be". */
export function describeValues(parameter: Parameter): string {
  switch (parameter.type) {
    case 'number': {
      const noun = parameter.integer ? 'a whole number' : 'a number';
      return parameter.aboveMin
        ? `${noun} above ${parameter.min}, up to ${parameter.max}`
        : `${noun} from ${parameter.min} to ${parameter.max}`;
    }
    case 'choice':
      return `one of ${parameter.choices.map((choice) => choice.value).join(', ')}`;
    case 'text':
      return 'text';
    case 'list':
      return 'a list of names';
    case 'flag':
      return 'true or false';
    case 'items':
      return 'a JSON list of objects';
  }
}

/** As `--set` takes it: a list of names as `a,b,c`, and a list of records as JSON. */
export function valueText(value: ParamValue): string {
  if (!Array.isArray(value)) return String(value ?? '');
  return value.every((item) => typeof item === 'string') ? value.join() : JSON.stringify(value);
}

export function accepts(parameter: Parameter, value: unknown): value is ParamValue {
  if (value === null) return parameter.automatic !== undefined;
  switch (parameter.type) {
    case 'number':
      return (
        typeof value === 'number' &&
        (parameter.aboveMin ? value > parameter.min : value >= parameter.min) &&
        value <= parameter.max &&
        (!parameter.integer || Number.isInteger(value))
      );
    case 'choice':
      return parameter.choices.some((choice) => choice.value === value);
    case 'text':
      return typeof value === 'string';
    case 'list':
      return Array.isArray(value) && value.every((item) => typeof item === 'string');
    case 'flag':
      return typeof value === 'boolean';
    case 'items':
      return Array.isArray(value) && value.every(isItem);
  }
}

function isItem(item: unknown): boolean {
  if (typeof item !== 'object' || item === null || Array.isArray(item)) return false;
  return Object.values(item)
    .flat()
    .every((value) => value === null || typeof value !== 'object');
}

import { RoostError } from './errors.ts';
import { accepts, describeValues } from './parameters.ts';
import type { Parameter, ParameterSchema, Params } from './parameters.ts';

export interface Preset<P> {
  label: string;
  summary: string;
  params: Partial<P>;
}

/** The part of an analysis descriptor that is plain data, and so is known to the window too. */
export interface AnalysisSpec<P = Params> {
  name: string;
  /** The question it answers. */
  title: string;
  summary: string;
  parameters: ParameterSchema<P>;
  presets: Record<string, Preset<P>>;
}

/** One run as JSON. The seed is among `params`; a parameter left out takes its default. */
export interface Recipe {
  analysis: string;
  params: Params;
  /** The selection: an SQL condition on `posts`. */
  where?: string | null;
}

export function presetParams<P>(spec: AnalysisSpec<P>, name: string): Partial<P> {
  if (Object.hasOwn(spec.presets, name)) return spec.presets[name].params;
  if (name === 'default') return {};
  const names = ['default', ...Object.keys(spec.presets)].join(', ');
  throw new RoostError('usage', `${spec.name} has no preset "${name}".`, `Choose from: ${names}.`);
}

export function parameterNamed<P>(spec: AnalysisSpec<P>, name: string): Parameter {
  const parameters = spec.parameters as Record<string, Parameter>;
  if (Object.hasOwn(parameters, name)) return parameters[name];
  throw new RoostError(
    'usage',
    `${spec.name} has no parameter "${name}".`,
    `Its parameters are: ${Object.keys(parameters).join(', ')}.`,
  );
}

/** Checks the given values and fills in the defaults. */
export function resolveParams<P>(spec: AnalysisSpec<P>, given: Record<string, unknown>): P {
  const params: Params = {};
  for (const name of Object.keys(spec.parameters)) {
    params[name] = parameterNamed(spec, name).default;
  }
  for (const [name, value] of Object.entries(given)) {
    const parameter = parameterNamed(spec, name);
    if (!accepts(parameter, value)) {
      throw new RoostError(
        'usage',
        `${name} cannot be ${JSON.stringify(value)}.`,
        `It must be ${describeValues(parameter)}.`,
      );
    }
    params[name] = value;
  }
  return params as P;
}

import { resolveParams } from '../../core/contract/analysis.ts';
import type { AnalysisSpec } from '../../core/contract/analysis.ts';
import { accepts } from '../../core/contract/parameters.ts';
import type { Parameter } from '../../core/contract/parameters.ts';
import { asRecord } from './saved-state.ts';

/** Saved parameters that still make sense, with defaults for the rest. */
export function restoreParams<P>(spec: AnalysisSpec<P>, saved: unknown): P {
  const parameters = spec.parameters as Record<string, Parameter>;
  const valid = Object.entries(asRecord(saved)).filter(
    ([name, value]) => Object.hasOwn(parameters, name) && accepts(parameters[name], value),
  );
  return resolveParams(spec, Object.fromEntries(valid));
}

import { resolveParams } from '../../contract/analysis.ts';
import { RoostError } from '../../contract/errors.ts';
import type { StageConfig, StageParams } from '../../contract/pipeline.ts';
import { FEATURE_STAGES } from '../stages/features.ts';
import { LINEAR_STAGES } from '../stages/linear.ts';
import { TREE_STAGES } from '../stages/trees.ts';
import type { Stage } from './stage.ts';

export const STAGES: Stage[] = [...FEATURE_STAGES, ...LINEAR_STAGES, ...TREE_STAGES];

/** It must be given only parameters that `resolveStage` has checked. */
export function stageNamed(name: string): Stage<StageParams> {
  const stage = STAGES.find(({ spec }) => spec.name === name);
  if (stage) return stage;
  const names = STAGES.map(({ spec }) => spec.name).join(', ');
  throw new RoostError('usage', `There is no stage "${name}".`, `Choose from: ${names}.`);
}

/** Checks the given parameters and fills in the defaults. */
export function resolveStage({ stage, ...given }: Record<string, unknown>): StageConfig {
  if (typeof stage !== 'string') {
    const hint = 'Give each its name, as in {"stage": "Tokenizer", "inputCol": "text"}.';
    throw new RoostError('usage', 'One of the stages has no name.', hint);
  }
  const { spec } = stageNamed(stage);
  const described = { ...spec, title: spec.label, presets: {} };
  return { stage, ...(resolveParams(described, given) as StageParams) };
}

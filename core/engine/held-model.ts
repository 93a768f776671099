import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { writeWhole } from '../files/whole-file.ts';
import type { PipelineModel } from '../ml/pipeline/fit.ts';

/**
 * A run's model waits beside its tables, in V8's own form: quick, and read by this program alone.
 */
export function modelPath(resultFile: string): string {
  return `${resultFile}.model`;
}

export function holdModel(resultFile: string, model: unknown): Promise<void> {
  return writeWhole(modelPath(resultFile), (partial) => writeFileSync(partial, serialize(model)));
}

export function readHeld(resultFile: string): unknown {
  const path = modelPath(resultFile);
  return existsSync(path) ? deserialize(readFileSync(path)) : null;
}

export function heldModel(resultFile: string): PipelineModel | null {
  return asPipelineModel(readHeld(resultFile));
}

/** Only a model made of stages can be saved, or score other rows. */
export function asPipelineModel(model: unknown): PipelineModel | null {
  return typeof model === 'object' && model !== null && 'fitted' in model
    ? (model as PipelineModel)
    : null;
}

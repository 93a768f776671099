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

export function heldModel(resultFile: string): PipelineModel | null {
  const path = modelPath(resultFile);
  return existsSync(path) ? (deserialize(readFileSync(path)) as PipelineModel) : null;
}

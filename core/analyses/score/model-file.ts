import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parse, stringify } from 'devalue';
import * as z from 'zod/mini';
import { messageOf, RoostError } from '../../contract/errors.ts';
import type { Metrics } from '../../contract/result.ts';
import { explainFileError } from '../../files/file-error.ts';
import type { PipelineModel } from '../../ml/pipeline/fit.ts';
import { resolveStage } from '../../ml/pipeline/registry.ts';
import type { ModelFile } from '../../store/models.ts';

const FORMAT = 'roost-model';
const VERSION = 1;

const headSchema = z.object({ format: z.literal(FORMAT), version: z.int() });
const fileSchema = z.object({
  analysis: z.string(),
  source: z.optional(z.string()),
  inputs: z.array(z.object({ name: z.string(), kind: z.enum(['text', 'number']) })),
  metrics: z.record(z.string(), z.nullable(z.number())),
  stages: z.array(z.record(z.string(), z.unknown())).check(z.minLength(1)),
  /**
   * What each stage learnt, in devalue's form, which keeps typed arrays exact. It holds no code.
   */
  learnt: z.string(),
  sha256: z.string(),
});

export function encodeModel(
  { analysis, source, fitted, inputs }: PipelineModel,
  metrics: Metrics,
): ModelFile {
  const stages = fitted.stages.map(({ config }) => config);
  const summary = { analysis, stages: stages.map(({ stage }) => stage), inputs, metrics };
  try {
    const learnt = stringify(fitted.stages.map(({ model }) => compact(model)));
    const body = {
      analysis,
      source,
      inputs,
      metrics,
      stages,
      learnt,
      sha256: digest([source, stages], inputs, learnt),
    };
    return {
      summary,
      text: `${JSON.stringify({ format: FORMAT, version: VERSION, ...body }, null, 2)}\n`,
    };
  } catch (error) {
    const message = `The model is too large to store: ${messageOf(error)}.`;
    throw new RoostError('unsuitable', message, 'Fit it with fewer features or classes.');
  }
}

/** `name` is what an error calls it. */
export function decodeModel(text: string, name: string): { model: PipelineModel; file: ModelFile } {
  const json = attempt(() => JSON.parse(text) as unknown);
  const head = headSchema.safeParse(json).data;
  if (!head) {
    const hint = 'Choose a file that Roost wrote when a model was saved or exported.';
    throw new RoostError('input', `${name} is not a whole Roost model.`, hint);
  }
  if (head.version > VERSION) {
    throw new RoostError(
      'input',
      `${name} was saved by a newer version of Roost.`,
      'Update Roost to use it.',
    );
  }
  const body = fileSchema.safeParse(json).data;
  if (!body || body.sha256 !== digest([body.source, body.stages], body.inputs, body.learnt))
    throw damagedModel(name);
  const configs = attempt(() => body.stages.map(resolveStage));
  const learnt = attempt(() => parse(body.learnt) as unknown);
  if (!configs || !Array.isArray(learnt) || learnt.length !== configs.length)
    throw damagedModel(name);
  const stages = configs.map((config, place) => ({ config, model: learnt[place] as unknown }));
  const { analysis, source, inputs, metrics } = body;
  const summary = { analysis, stages: configs.map(({ stage }) => stage), inputs, metrics };
  return {
    model: { analysis, ...(source !== undefined && { source }), fitted: { stages }, inputs },
    file: { summary, text },
  };
}

export function readModelFile(path: string): ReturnType<typeof decodeModel> {
  try {
    return decodeModel(readFileSync(path, 'utf8'), path);
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

export function noModel(): RoostError {
  const hint = 'Save that of pipeline, sentiment or topics.';
  return new RoostError('usage', 'This run has no model to save.', hint);
}

export function damagedModel(name: string): RoostError {
  return new RoostError('input', `The model ${name} is damaged.`, 'Fit and save it again.');
}

/** devalue would write the whole buffer behind a typed array that is a view of part of it. */
function compact(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return Uint8Array.prototype.slice.call(value);
  if (Array.isArray(value)) return value.map(compact);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, compact(one)]));
}

function digest(recipe: unknown, inputs: PipelineModel['inputs'], learnt: string): string {
  const wiring = JSON.stringify([recipe, inputs.map(({ name, kind }) => [name, kind])]);
  return createHash('sha256').update(wiring).update(learnt).digest('hex');
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

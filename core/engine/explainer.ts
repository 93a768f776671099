import { RoostError } from '../contract/errors.ts';
import type { Explanation } from '../contract/pipeline.ts';
import type { PipelineModel } from '../ml/pipeline/fit.ts';
import { heldModel } from './held-model.ts';
import type { HeldResult } from './tasks.ts';

/**
 * Answers in the engine itself, from the model last used, so that it keeps up with typing. Nothing
 * could cancel it there, so it takes only sentiment models, which hold no pattern or SQL of a
 * user's.
 */
export class Explainer {
  #last: { file: string; model: PipelineModel | null } | null = null;

  async explain({ file }: HeldResult, text: string): Promise<Explanation> {
    if (this.#last?.file !== file) this.#last = { file, model: heldModel(file) };
    const { model } = this.#last;
    if (model?.analysis !== 'sentiment') {
      throw new RoostError('usage', 'That run has no model of sentiment.', 'Run sentiment first.');
    }
    return (await import('../ml/sentiment/explain.ts')).explainText(model, text);
  }
}

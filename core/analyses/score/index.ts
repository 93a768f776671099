import { scoreSpec } from '../../contract/analyses/score.ts';
import type { ScoreParams } from '../../contract/analyses/score.ts';
import { outcomeOf } from '../../ml/evaluate/outcome.ts';
import type { PipelineContext, PipelineModel } from '../../ml/pipeline/fit.ts';
import { inputsOf } from '../../ml/pipeline/plan.ts';
import { taskOf } from '../../ml/pipeline/task.ts';
import { findColumn } from '../../ml/pipeline/wiring.ts';
import { readModel } from '../../store/models.ts';
import type { Selection } from '../../store/selection.ts';
import type { Analysis } from '../descriptor.ts';
import { applyToRows, rowTables } from '../pipeline/apply.ts';
import { during, pipelineContext } from '../pipeline/context.ts';
import { judge } from '../pipeline/judge.ts';
import type { Verdict } from '../pipeline/judge.ts';
import { warnOfIgnoredSelection } from '../pipeline/report.ts';
import type { Scored } from '../pipeline/row-tables.ts';
import { chooseSource, readRows, withNumericTarget } from '../pipeline/rows.ts';
import { sourceNames } from '../pipeline/source.ts';
import { damagedModel, decodeModel } from './model-file.ts';
import { withAnswers } from './answers.ts';

export const score: Analysis<ScoreParams> = {
  ...scoreSpec,

  run(data, params, given) {
    const context = pipelineContext(data, given);
    context.progress('Reading the model', 0);
    const { name, text } = readModel(data.db, params.model);
    const { model } = decodeModel(text, name);
    const source = chooseSource(data, params.source, () => model.inputs.map((input) => input.name));
    warnOfIgnoredSelection(data, source, context);
    const scored = scoreSource(data, source, model, name, during(context, 0.1, 0.85));
    const verdict = test(scored);
    if (verdict?.metrics.testRows && source === model.source) {
      const message =
        'The model learnt from a source of this name. If these are the same rows, the scores flatter it.';
      context.warn({ code: 'seen-rows', message });
    }
    return {
      params: { ...params, model: name, source },
      tables: { ...rowTables(scored), ...verdict?.tables },
      metrics: { rows: scored.frame.rows.length, ...verdict?.metrics },
      warnings: [...(verdict?.warnings ?? []), ...context.warnings],
      model,
    };
  },
};

function scoreSource(
  data: Selection,
  source: string,
  { fitted, inputs }: PipelineModel,
  name: string,
  context: PipelineContext,
): Scored {
  const configs = fitted.stages.map(({ config }) => config);
  const names = sourceNames(data, source);
  const answer = taskOf(configs)?.answer ?? null;
  const needed = answer === null ? [] : inputsOf(configs, names, [answer]);
  const hasAnswers =
    needed.length > 0 && needed.every((one) => findColumn(names, one) !== undefined);
  const further = needed.filter((one) => hasAnswers && !inputs.some((input) => input.name === one));
  const read = readRows(data, source, [...inputs, ...further]);
  const frame = withNumericTarget(read.frame, configs);
  // Without the answers' columns, a stage that drops unlabelled rows leaves them in.
  const columns = new Map([...frame.columns].filter(([one]) => !further.includes(one)));
  try {
    const rows = { ...read, frame: { ...frame, columns } };
    const scored = applyToRows(rows, null, fitted, during(context, 0, 0.9), []);
    return hasAnswers ? withAnswers(scored, frame, fitted, during(context, 0.9, 1)) : scored;
  } catch (error) {
    throw error instanceof TypeError ? damagedModel(name) : error;
  }
}

/** The baseline is the best constant guess for these very rows. */
function test({ task, frame }: Scored): Verdict | null {
  if (!task) return null;
  const outcome = outcomeOf(task, frame);
  if (outcome.predicted.length === 0) return null;
  if (task.kind === 'Classification' && outcome.actual.every((label) => label >= outcome.known)) {
    const message =
      `None of the labels in ${task.answer} is one that the ` + `model knows, so it is not tested.`;
    return { metrics: {}, tables: {}, warnings: [{ code: 'unseen-labels', message }] };
  }
  const verdict = judge(task, outcome, outcome);
  return { ...verdict, metrics: { testRows: outcome.predicted.length, ...verdict.metrics } };
}

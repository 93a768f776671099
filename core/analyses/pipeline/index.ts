import { pipelineSpec } from '../../contract/analyses/pipeline.ts';
import type { PipelineParams } from '../../contract/analyses/pipeline.ts';
import { RoostError } from '../../contract/errors.ts';
import type { Warning } from '../../contract/result.ts';
import { countOf } from '../../contract/words.ts';
import { lossTable } from '../../ml/evaluate/tables.ts';
import { takeRows } from '../../ml/pipeline/columns.ts';
import { describePipeline, fitPipeline } from '../../ml/pipeline/fit.ts';
import type { PipelineModel } from '../../ml/pipeline/fit.ts';
import { inputsOf } from '../../ml/pipeline/plan.ts';
import { taskOf } from '../../ml/pipeline/task.ts';
import type { Analysis } from '../descriptor.ts';
import { applyToRows, outputsOf, rowTables } from './apply.ts';
import { during, pipelineContext } from './context.ts';
import { readForPipeline } from './prepare.ts';
import { reportOn, warnOfIgnoredSelection } from './report.ts';
import { columnsOfFrame } from './rows.ts';
import { sourceWarnings } from './source-warnings.ts';
import { placesIn, splitRows } from './split.ts';
import type { Part } from './split.ts';
import { chooseThreads, metricFor, trialsTable, tune } from './tune.ts';

export const pipeline: Analysis<PipelineParams> = {
  ...pipelineSpec,

  run(data, params, given) {
    const context = pipelineContext(data, given);
    context.progress('Reading rows', 0);
    const { source, rows, points } = readForPipeline(data, params);
    warnOfIgnoredSelection(data, source, context);
    const planned = taskOf(points[0].configs);
    const isTuned = params.grid.length > 0;
    if (isTuned && !planned) {
      const hint = 'Add a model that predicts or clusters, or take the grid away.';
      throw new RoostError('usage', 'A grid needs a model to score its points.', hint);
    }
    const metric = planned && metricFor(planned, params.metric);
    const split = splitRows(rows, points[0].configs, planned?.answer ?? null, {
      ...params,
      source,
    });
    if (split.copies > 0) {
      const message = `The source also has the text or id of ${countOf(split.copies, 'test row')}, so the scores may be too good.`;
      context.warn({ code: 'test-copies', message });
    }
    const threads = chooseThreads(rows.frame, points, params, during(context, 0, 0.05));

    const tuned = isTuned ? 0.7 : 0.05;
    const ranked =
      isTuned && metric
        ? tune(
            rows.frame,
            split,
            points,
            { ...params, metric, threads },
            during(context, 0.05, tuned),
          )
        : null;
    const { configs } = (ranked ?? points)[0];
    const trainsOn: Part[] = isTuned ? ['train', 'validation'] : ['train'];
    const train = takeRows(rows.frame, placesIn(rows.frame, split.parts, ...trainsOn));
    const { fitted } = fitPipeline(train, configs, during(context, tuned, 0.8), []);
    const scored = applyToRows(rows, split.parts, fitted, during(context, 0.8, 0.85));
    context.progress('Scoring the model', 0.85);
    const report = reportOn(scored, split.parts, trainsOn, metric);

    const columns = columnsOfFrame(rows.frame);
    const inputs = inputsOf(
      configs,
      columns.map(({ name }) => name),
      outputsOf(configs),
    );
    const model: PipelineModel = {
      analysis: pipelineSpec.name,
      source,
      fitted,
      inputs: columns.filter(({ name }) => inputs.includes(name)),
    };
    const isNew = ({ code }: Warning) => !report.warnings.some((said) => said.code === code);
    const loss = lossTable(context.events);
    return {
      params: {
        ...params,
        source,
        metric: metric ?? params.metric,
        validationShare: split.validationShare,
      },
      tables: {
        ...rowTables(scored),
        ...describePipeline(fitted),
        ...report.tables,
        ...(ranked && { trials: trialsTable(ranked, params) }),
        ...(loss[0].values.length > 0 && { loss }),
      },
      metrics: { ...report.metrics, ...(ranked && { validationScore: ranked[0].score }) },
      warnings: [
        ...sourceWarnings(data, source, inputs, planned?.answer ?? null),
        ...report.warnings,
        ...context.warnings.filter(isNew),
      ],
      ...(configs.length > 0 && { model }),
    };
  },
};

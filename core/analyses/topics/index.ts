import { topicsSpec } from '../../contract/analyses/topics.ts';
import type { TopicsParams } from '../../contract/analyses/topics.ts';
import { tableOf } from '../../contract/table.ts';
import { lossTable } from '../../ml/evaluate/tables.ts';
import { columnOf } from '../../ml/pipeline/columns.ts';
import { describePipeline } from '../../ml/pipeline/fit.ts';
import type { PipelineModel } from '../../ml/pipeline/fit.ts';
import { heldOutPerplexity } from '../../ml/topics/perplexity.ts';
import type { Analysis } from '../descriptor.ts';
import { during, pipelineContext } from '../pipeline/context.ts';
import { warnOfIgnoredSelection } from '../pipeline/report.ts';
import { assignTexts, renumber } from './assign.ts';
import { chooseCount, fitTopics, topicCoherence } from './choose.ts';
import { buildCorpus, COUNTS } from './corpus.ts';
import { readPosts } from './posts.ts';
import { overTimeTable, postTopicsTable, topicsTable } from './tables.ts';
import { typicalTable } from './typical.ts';
import { topicWarnings } from './warnings.ts';

export const topics: Analysis<TopicsParams> = {
  ...topicsSpec,

  run(data, params, given) {
    const context = pipelineContext(data, given);
    context.progress('Reading texts', 0);
    const posts = readPosts(data, params);
    warnOfIgnoredSelection(data, posts.source, context);
    const corpus = buildCorpus(posts, params, during(context, 0.05, 0.15));
    const { k, trials } =
      params.k === null
        ? chooseCount(corpus.train, params, during(context, 0.2, 0.55))
        : { k: params.k, trials: null };
    const last = fitTopics(corpus.train, k, params, during(context, 0.6, 0.75));
    const unordered = { stages: [...corpus.stages, last] };
    const found = assignTexts(posts, unordered, last.model, during(context, 0.8, 0.95));
    const { model, assigned, counts } = renumber(posts, found, last.model);
    const fitted = { stages: [...corpus.stages, { ...last, model }] };

    context.progress('Describing topics', 0.96);
    const coherence = topicCoherence(model, corpus.train);
    const metrics = {
      documents: posts.texts.length,
      trainRows: corpus.train.rows.length,
      testRows: corpus.heldOut.rows.length,
      posts: posts.ids.length,
      assigned: counts.reduce((sum, count) => sum + count, 0),
      vocabulary: model.width,
      topics: k,
      coherence: coherence.mean,
      ...heldOutPerplexity(model, columnOf(corpus.heldOut, COUNTS, 'vector'), context.random),
    };
    const tried = trials ?? [{ k, coherence: metrics.coherence }];
    const inputs: PipelineModel['inputs'] = [{ name: posts.column, kind: 'text' }];
    return {
      // An automatic k stays so, or a replay would lack the counts that it was compared with.
      params: { ...params, source: posts.source, text: posts.column, minDF: corpus.minDF },
      tables: {
        topics: topicsTable(model, counts, coherence.each),
        topic_words: describePipeline(fitted).topic_words,
        typical: typicalTable(posts, assigned, k),
        over_time: overTimeTable(posts, assigned, k),
        post_topics: postTopicsTable(posts, assigned),
        coherence: tableOf({
          k: tried.map((one) => one.k),
          coherence: tried.map((one) => one.coherence),
        }),
        loss: lossTable(context.events),
      },
      metrics,
      warnings: [...topicWarnings(metrics, corpus), ...context.warnings],
      model: { analysis: 'topics', fitted, inputs } satisfies PipelineModel,
    };
  },
};

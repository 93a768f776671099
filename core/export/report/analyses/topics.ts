import { topicsSpec } from '../../../contract/analyses/topics.ts';
import type { TopicsParams } from '../../../contract/analyses/topics.ts';
import { countOf, formatPercent } from '../../../contract/words.ts';
import { bars } from '../charts/bars.ts';
import { lines } from '../charts/lines.ts';
import type { Point } from '../charts/lines.ts';
import { count, pairs, percent, quoted, rounded, sourceWords } from './write-up.ts';
import type { WriteUp } from './write-up.ts';

export const topics: WriteUp<TopicsParams> = {
  title: topicsSpec.title,

  finding(result) {
    const top = result.rows('topics', { by: 'share', most: 1 }).at(0);
    return [
      `${count(result.metric('documents'))} distinct texts fall into ` +
        `${countOf(result.metric('topics') ?? 0, 'topic')}, with a coherence of ` +
        `${rounded(result.metric('coherence'))}.`,
      top !== undefined &&
        `The largest is ${quoted(top.name)}, with a share of ${percent(Number(top.share))}.`,
    ];
  },

  method: (result, params) => [
    `Latent Dirichlet allocation was fitted to the distinct texts in the column ` +
      `${quoted(params.text)} of ${sourceWords(params.source)}, in ` +
      `${countOf(params.maxIter, 'pass', 'passes')}.`,
    `The vocabulary had ${count(result.metric('vocabulary'))} words, of at most ` +
      `${count(params.vocabSize)}, each found in at least ${count(params.minDF)} of the texts.`,
    params.k === null
      ? `The number of topics, ${count(result.metric('topics'))}, was chosen by coherence (NPMI).`
      : `The number of topics was set to ${params.k}.`,
  ],

  charts(result) {
    const found = result.rows('topics', { by: 'share' });
    const periods = result.rows('over_time');
    const series = found
      .slice(0, 5)
      .flatMap(({ topic, name }) =>
        periods
          .filter((row) => row.topic === topic)
          .map((row): Point => [name, row.period, row.posts]),
      );
    const tried = result.rows('coherence').map((row): Point => ['', row.k, row.coherence]);
    return [
      bars('Share of the largest topics', pairs(found, 'name', 'share'), formatPercent),
      tried.length > 1 ? lines('Coherence', tried, { x: 'Topics', y: 'NPMI' }) : null,
      lines('The largest topics over time', series, {
        x: 'Time (UTC)',
        y: 'Posts',
        xScale: 'time',
      }),
    ];
  },
};

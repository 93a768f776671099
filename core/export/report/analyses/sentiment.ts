import { FROM_LEXICON, sentimentSpec } from '../../../contract/analyses/sentiment.ts';
import type { SentimentParams } from '../../../contract/analyses/sentiment.ts';
import { listOf } from '../../../contract/words.ts';
import { bars } from '../charts/bars.ts';
import { inline } from '../markup.ts';
import type { ReportedRun } from '../reported-run.ts';
import { classCharts, scoreSentences, splitSentence } from './models.ts';
import { count, exact, hasWarning, pairs, percent, quoted, sourceWords } from './write-up.ts';
import type { WriteUp } from './write-up.ts';

const FEATURES = {
  default: 'word and character n-grams and lexicon scores',
  hashing: 'TF-IDF of hashed words',
  counts: 'TF-IDF of counted words',
};

const moodOf = (result: ReportedRun) => result.rows('mood', { only: { by: 'all' }, by: 'posts' });
const isTested = (result: ReportedRun) => Boolean(result.metric('testRows'));
const isOfLexicon = (result: ReportedRun) => hasWarning(result, 'lexicon-labels');

export const sentiment: WriteUp<SentimentParams> = {
  title: sentimentSpec.title,

  finding(result) {
    const mood = moodOf(result);
    const total = mood.reduce((sum, { posts }) => sum + Number(posts), 0);
    const shares = mood
      .slice(0, 5)
      .map(({ label, posts }) => `${percent(Number(posts) / total)} ${inline(String(label))}`);
    return [
      total > 0 && `The ${count(total)} scored posts are ${listOf(shares)}.`,
      ...scoreSentences(result, 'text'),
      isOfLexicon(result) && 'That measures agreement with a lexicon, and not with people.',
    ];
  },

  method(result, params) {
    const { method, label } = params;
    const texts = `the column ${quoted(params.text)} of ${sourceWords(params.source)}`;
    const hasColumn = label !== null && label !== FROM_LEXICON;
    if (method === 'lexicon') {
      return [
        'Texts were scored with the VADER lexicon alone, and no model was trained.',
        hasColumn && `Its verdicts on ${texts} were compared with the labels in ${quoted(label)}.`,
      ];
    }
    return [
      `A logistic regression on ${FEATURES[method]} was trained on ${texts}, with a ` +
        `regularisation of ${exact(params.regParam)} and at most ${count(params.maxTrainRows)} training rows.`,
      hasColumn && `The labels came from the column ${quoted(label)}.`,
      isOfLexicon(result) && 'Labels came from the VADER lexicon.',
      params.useLabels && 'The posts labelled in the workspace were used too.',
      splitSentence(result, params),
    ];
  },

  charts: (result) => [
    bars('Posts with each label', pairs(moodOf(result), 'label', 'posts')),
    ...(isTested(result) ? classCharts(result) : []),
  ],

  idleTables: (result) => (isTested(result) ? [] : ['confusion', 'classes', 'roc']),
};

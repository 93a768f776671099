import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';

export type SentimentMethod = 'default' | 'hashing' | 'counts' | 'lexicon';

export type SentimentParams = {
  method: SentimentMethod;
  source: string | null;
  text: string | null;
  label: string | null;
  useLabels: boolean;
  testSource: string | null;
  testShare: number;
  regParam: number | null;
  maxTrainRows: number | null;
  seed: number;
};

/** From the worst mood to the best. */
export const LEXICON_LABELS = ['negative', 'neutral', 'positive'];

/** As `label`, it asks for the lexicon's labels although the source has a column of labels. */
export const FROM_LEXICON = '(lexicon)';

export const sentimentSpec: AnalysisSpec<SentimentParams> = {
  name: 'sentiment',
  title: 'What is the mood?',
  summary: 'Learns from labelled texts or a lexicon, tests what it learnt, and scores every post.',
  parameters: {
    method: {
      type: 'choice',
      label: 'Method',
      help: 'How a text becomes features for logistic regression; the lexicon alone trains nothing.',
      default: 'default',
      choices: [
        { value: 'default', label: 'Words, characters and lexicon' },
        { value: 'hashing', label: 'Hashed TF-IDF' },
        { value: 'counts', label: 'Counted TF-IDF' },
        { value: 'lexicon', label: 'Lexicon alone' },
      ],
    },
    source: {
      type: 'text',
      label: 'Train on',
      help: 'The posts, an imported table or a SELECT, which holds the texts to learn from.',
      default: null,
      automatic: 'the posts, or else the only table',
    },
    text: {
      type: 'text',
      label: 'Text column',
      help: 'The column of the source that holds the texts.',
      default: null,
      automatic: 'the column named text, or else the one with the longest texts',
    },
    label: {
      type: 'text',
      label: 'Label column',
      help: `The column of the source that holds the right answers, or ${FROM_LEXICON} for none.`,
      default: null,
      automatic: 'a column named label, sentiment or polarity, or else the lexicon',
    },
    useLabels: {
      type: 'flag',
      label: 'Use my labels',
      help: 'Also learns from the posts labelled in the window, which outweigh the lexicon.',
      default: false,
    },
    testSource: {
      type: 'text',
      label: 'Test on',
      help: 'A separate table or SELECT to test on, in place of a share of the source.',
      default: null,
      automatic: 'a share of the source',
    },
    testShare: {
      type: 'number',
      label: 'Test share',
      help: 'The share of the texts that is held out of training, to measure the model on.',
      default: 0.2,
      min: 0,
      max: 0.9,
    },
    regParam: {
      type: 'number',
      label: 'Regularisation (regParam)',
      help: 'Higher values keep the weights smaller, so that rare words count for less.',
      default: null,
      automatic: 'to suit the number of rows, or 0 in the two presets',
      min: 0,
      max: 1000,
    },
    maxTrainRows: {
      type: 'number',
      label: 'Most training rows',
      help: 'With more rows than this, the model learns from a sample drawn by the seed.',
      default: null,
      automatic: '60,000, or 2,000,000 in the two presets',
      min: 10,
      max: 100_000_000,
      integer: true,
    },
    seed: seedParameter,
  },
  presets: {
    hashing: {
      label: 'Hashed TF-IDF',
      summary: 'Tokenizer, HashingTF of 65,536, IDF with minDocFreq 5, and logistic regression.',
      params: { method: 'hashing' },
    },
    counts: {
      label: 'Counted TF-IDF',
      summary: 'The same with CountVectorizer and a vocabulary of 65,536 in place of hashing.',
      params: { method: 'counts' },
    },
  },
};

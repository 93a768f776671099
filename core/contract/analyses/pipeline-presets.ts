import type { Preset } from '../analysis.ts';
import type { StageConfig } from '../pipeline.ts';
import type { PipelineParams } from './pipeline.ts';

const wordsOf = (inputCol: string): StageConfig => ({
  stage: 'RegexTokenizer',
  inputCol,
  outputCol: 'words',
  pattern: '\\W',
});

const countOf = (inputCol: string, outputCol: string, pattern: string): StageConfig => ({
  stage: 'CountMatches',
  inputCol,
  outputCol,
  pattern,
});

const tfIdf = (vocabSize: number): StageConfig[] => [
  wordsOf('body'),
  { stage: 'CountVectorizer', inputCol: 'words', outputCol: 'counts', vocabSize },
  { stage: 'IDF', inputCol: 'counts', outputCol: 'features' },
];

const LENGTH: StageConfig[] = [
  { stage: 'JoinText', inputCols: ['title', 'body'], outputCol: 'question', separator: ' ' },
  wordsOf('question'),
  { stage: 'CountTokens', inputCol: 'words', outputCol: 'length' },
  { stage: 'VectorAssembler', inputCols: ['length'], outputCol: 'features' },
];

// Tags are written `a, b` or `<a><b>`.
const TAG_COUNT: StageConfig[] = [
  { stage: 'DropMissing', inputCols: ['tags'] },
  countOf('tags', 'tag_count', '[^<>,|\\s]+'),
];
const TAG_LIST = `ltrim(replace(replace(replace(tags, '>', ','), '|', ','), ' ', ','), '<,')`;
const FIRST_TAG = `nullif(substr(tag_list, 1, instr(tag_list || ',', ',') - 1), '')`;

const textFrom = (expression: string, outputCol: string): StageConfig => ({
  stage: 'SQLExpression',
  expression,
  outputCol,
  outputKind: 'text',
});

const indexed = (inputCol: string): StageConfig => ({
  stage: 'StringIndexer',
  inputCol,
  outputCol: `${inputCol}_index`,
  handleInvalid: 'keep',
});

// Many formats have no count of replies, so those in the workspace stand in.
const REPLY_COUNT =
  'coalesce(replies, (SELECT count(*) FROM main.posts AS answer WHERE answer.reply_to = posts.id))';

export const PIPELINE_PRESETS: Record<string, Preset<PipelineParams>> = {
  conversation: {
    label: 'Likes of replies',
    summary: 'Boosted trees predict the likes of a reply from its language and its reply count.',
    params: {
      source:
        `SELECT *, ${REPLY_COUNT} AS reply_count ` +
        `FROM posts WHERE collected AND kind = 'reply'`,
      stages: [
        indexed('lang'),
        indexed('reply_count'),
        {
          stage: 'VectorAssembler',
          inputCols: ['lang_index', 'reply_count_index'],
          outputCol: 'features',
        },
        { stage: 'GBTRegressor', labelCol: 'likes', maxIter: 50, maxBins: 100 },
      ],
    },
  },
  'question-shape': {
    label: 'Shape of questions',
    summary: 'Counts the words, paragraphs and links of each question, and scales them three ways.',
    params: {
      testShare: 0,
      stages: [
        wordsOf('body'),
        { stage: 'CountTokens', inputCol: 'words', outputCol: 'length' },
        countOf('body', 'html_paragraphs', '</p>'),
        countOf('body', 'lines', '\\S[^\\n]*'),
        {
          stage: 'SQLExpression',
          expression: 'iif(html_paragraphs > 0, html_paragraphs, lines)',
          outputCol: 'paragraphs',
        },
        countOf('body', 'links', '<a\\s[\\s\\S]*?</a>|(?<!["\'])https?://'),
        {
          stage: 'VectorAssembler',
          inputCols: ['length', 'paragraphs', 'links'],
          outputCol: 'shape',
        },
        { stage: 'Normalizer', inputCol: 'shape', outputCol: 'normalised' },
        { stage: 'StandardScaler', inputCol: 'shape', outputCol: 'standardised' },
        { stage: 'MinMaxScaler', inputCol: 'shape', outputCol: 'rescaled' },
      ],
    },
  },
  'question-tag-count': {
    label: 'Tags from length',
    summary: 'A line through the origin predicts the number of tags from the number of words.',
    params: {
      stages: [
        ...TAG_COUNT,
        ...LENGTH,
        { stage: 'LinearRegression', labelCol: 'tag_count', solver: 'normal', fitIntercept: false },
      ],
    },
  },
  'question-tag-classes': {
    label: 'Tags from words',
    summary: 'Multinomial regression predicts the number of tags from the TF-IDF of 1,000 words.',
    params: {
      stages: [
        ...TAG_COUNT,
        ...tfIdf(1000),
        { stage: 'LogisticRegression', labelCol: 'tag_count', family: 'multinomial', maxIter: 10 },
      ],
    },
  },
  'question-components': {
    label: 'Components of questions',
    summary: 'Reduces the TF-IDF of 1,000 words to 100 principal components.',
    params: {
      testShare: 0,
      stages: [
        ...tfIdf(1000),
        { stage: 'PCA', inputCol: 'features', outputCol: 'component', k: 100 },
      ],
    },
  },
  'question-clusters': {
    label: 'Clusters of questions',
    summary: 'k-means puts questions in five groups by their length.',
    params: { stages: [...TAG_COUNT, ...LENGTH, { stage: 'KMeans', k: 5 }] },
  },
  'question-tag': {
    label: 'First tag',
    summary: 'Multinomial regression predicts the first tag from TF-IDF, tuned over three folds.',
    params: {
      stages: [
        textFrom(TAG_LIST, 'tag_list'),
        textFrom(FIRST_TAG, 'first_tag'),
        { stage: 'DropMissing', inputCols: ['first_tag'] },
        { stage: 'StringIndexer', inputCol: 'first_tag', outputCol: 'label' },
        ...tfIdf(1000),
        { stage: 'LogisticRegression', family: 'multinomial', maxIter: 10 },
      ],
      grid: [
        { stage: 5, param: 'vocabSize', values: [1000, 5000] },
        { stage: 7, param: 'regParam', values: [0, 0.1] },
      ],
      tuning: 'folds',
      folds: 3,
    },
  },
};

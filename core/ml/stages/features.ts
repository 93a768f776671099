import type { Stage } from '../pipeline/stage.ts';
import { countMatches } from './columns/count-matches.ts';
import { countTokens } from './columns/count-tokens.ts';
import { dropMissing } from './columns/drop-missing.ts';
import { joinText } from './columns/join-text.ts';
import { oneHotEncoder } from './columns/one-hot-encoder.ts';
import { sqlExpression } from './columns/sql-expression.ts';
import { stringIndexer } from './columns/string-indexer.ts';
import { vectorAssembler } from './columns/vector-assembler.ts';
import { charNGram } from './text/char-ngram.ts';
import { cleanText } from './text/clean-text.ts';
import { countVectorizer } from './text/count-vectorizer.ts';
import { hashingTF } from './text/hashing-tf.ts';
import { idf } from './text/idf.ts';
import { lexiconScores } from './text/lexicon-scores.ts';
import { nGram } from './text/ngram.ts';
import { regexTokenizer } from './text/regex-tokenizer.ts';
import { stopWordsRemover } from './text/stop-words-remover.ts';
import { tokenizer } from './text/tokenizer.ts';
import { tweetTokenizer } from './text/tweet-tokenizer.ts';
import { word2Vec } from './text/word2vec.ts';
import { minMaxScaler } from './vectors/min-max-scaler.ts';
import { normalizer } from './vectors/normalizer.ts';
import { pca } from './vectors/pca.ts';
import { standardScaler } from './vectors/standard-scaler.ts';

export const FEATURE_STAGES: Stage[] = [
  cleanText,
  tokenizer,
  regexTokenizer,
  tweetTokenizer,
  stopWordsRemover,
  nGram,
  charNGram,
  countVectorizer,
  hashingTF,
  idf,
  word2Vec,
  lexiconScores,
  sqlExpression,
  joinText,
  countTokens,
  countMatches,
  dropMissing,
  stringIndexer,
  oneHotEncoder,
  vectorAssembler,
  normalizer,
  standardScaler,
  minMaxScaler,
  pca,
];

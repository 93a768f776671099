// The time and memory of PCA on sparse TF-IDF, from invented posts on 50 subjects.
// Usage: node tests/bench/pca.ts [ROWS] [TERMS] [K]
import { seededRandom } from '../../core/ml/random.ts';
import { countVectorizer } from '../../core/ml/stages/text/count-vectorizer.ts';
import { idf } from '../../core/ml/stages/text/idf.ts';
import { pca } from '../../core/ml/stages/vectors/pca.ts';
import { frameOfColumns, runStage } from '../support/stages.ts';

const [rows = 100_000, width = 10_000, k = 100] = process.argv.slice(2).map(Number);
const [SUBJECTS, WORDS] = [50, 40];
const random = seededRandom(42);

// Zipf's law, with half of the words ranked in an order that is the subject's own.
const ids = new Uint32Array(rows * WORDS).map((_, at) => {
  const rank = Math.floor((width + 1) ** random()) - 1;
  const subject = Math.floor(at / WORDS) % SUBJECTS;
  return random() < 0.5 ? rank : (rank + Math.floor((subject * width) / SUBJECTS)) % width;
});
const terms = Array.from({ length: width }, (_, id) => `w${id}`);
const offsets = new Uint32Array(rows + 1).map((_, row) => row * WORDS);
const words = frameOfColumns({ words: { kind: 'tokens', terms, offsets, ids } });
const { frame, model: weights } = runStage(idf, runStage(countVectorizer, words).frame);

const started = performance.now();
const { model } = runStage(pca, frame, { k });
const seconds = (performance.now() - started) / 1000;
const share = model.shares.reduce((sum, value) => sum + value);
console.log(`PCA ${k} of ${rows} × ${weights.idf.length}, ${WORDS} words a row`);
console.log(`${seconds.toFixed(1)} s, ${(100 * share).toFixed(1)}% of the variance`);
const { maxRSS, userCPUTime } = process.resourceUsage();
console.log(
  `In all: ${(userCPUTime / 1e6).toFixed(1)} s of CPU, ${Math.round(maxRSS / 1024)} MB at most`,
);

// How long trees and clusterers take to fit and apply, on invented dense and wide sparse rows.
// Usage: node tests/bench/trees.ts [ROWS]
import { denseMatrix, MatrixBuilder } from '../../core/ml/features/matrix.ts';
import { stageNamed } from '../../core/ml/pipeline/registry.ts';
import { seededRandom } from '../../core/ml/random.ts';
import { frameOfColumns, runStage } from '../support/stages.ts';

const rows = Number(process.argv[2] ?? 100_000);
const random = seededRandom(42);
const WIDTH = 262_144;

const values = new Float64Array(rows * 10).map(random);
const dense = frameOfColumns({
  features: { kind: 'vector', ...denseMatrix(values, 10) },
  label: Array.from({ length: rows }, (_, row) => Number(values[row * 10] + random() > 1)),
});
const builder = new MatrixBuilder(WIDTH);
const label = Array.from({ length: rows }, () => {
  const words = new Set(Array.from({ length: 15 }, () => Math.floor(WIDTH ** random())));
  for (const word of [...words].sort((a, b) => a - b)) builder.add(word, Math.log(2 + word));
  builder.endRow();
  return Number([...words].filter((word) => word % 2 === 0).length > 7);
});
const sparse = frameOfColumns({ features: { kind: 'vector', ...builder.finish() }, label });

const STAGES = {
  DecisionTreeClassifier: {},
  RandomForestClassifier: {},
  GBTClassifier: {},
  KMeans: { k: 10 },
};
const CASES = [
  ['10 dense', dense, { ...STAGES, GaussianMixture: { k: 5, maxIter: 20 } }],
  ['262,144 sparse', sparse, { ...STAGES, LDA: {} }],
] as const;
for (const [features, frame, stages] of CASES) {
  for (const [name, params] of Object.entries(stages)) {
    const before = process.cpuUsage();
    runStage(stageNamed(name), frame, params);
    const { user, system } = process.cpuUsage(before);
    console.log(`${name}, ${features} features: ${((user + system) / 1e6).toFixed(1)} s of CPU`);
  }
}

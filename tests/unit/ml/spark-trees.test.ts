import { describe, expect, test } from 'vitest';
import { assign } from '../../../core/ml/cluster/centres.ts';
import { shareOut } from '../../../core/ml/cluster/gaussians.ts';
import { onUnitSphere } from '../../../core/ml/cluster/k-means.ts';
import { matrixOfRows } from '../../../core/ml/features/matrix.ts';
import { stageNamed } from '../../../core/ml/pipeline/registry.ts';
import { digamma } from '../../../core/ml/topics/gamma.ts';
import { Inference } from '../../../core/ml/topics/infer.ts';
import spark from '../../fixtures/spark-trees.json' with { type: 'json' };
import { expectClose } from '../../support/results.ts';
import {
  frameOfColumns,
  numbersOf,
  quietContext,
  runStage,
  vectorsOf,
} from '../../support/stages.ts';

const sum = (values) => [...values].reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const titled = (cases) => cases.map((one) => [one.stage, JSON.stringify(one.params), one]);

function halves({ data, train }) {
  const categories = Object.fromEntries(
    Object.entries(spark.arity).map(([at, count]) => [at, [...Array(count).keys()].map(String)]),
  );
  return [[0, train], [train]].map((range) => {
    const part = Object.fromEntries(
      Object.entries(data).map(([name, values]) => [name, values.slice(...range)]),
    );
    const features = { kind: 'vector', ...matrixOfRows(part.features) };
    return frameOfColumns({
      ...part,
      features: part.amount ? { ...features, categories } : features,
    });
  });
}

describe('with no random draws, on held-out rows', () => {
  const [train, rest] = halves(spark.exact);
  test.each(titled(spark.exact.cases))('%s %s equals Spark', (stage, _, expected) => {
    const { apply, model } = runStage(stageNamed(stage), train, expected.params);
    const scored = apply(rest);
    expectClose(numbersOf(scored, 'prediction'), expected.prediction);
    expectClose(model.importance, expected.importance);
    for (const name of ['probability', 'rawPrediction'].filter((name) => name in expected)) {
      expectClose(vectorsOf(scored, name).flat(), expected[name].flat());
    }
  });
});

/** Stirling's series. */
function logGamma(x) {
  if (x < 10) return logGamma(x + 1) - Math.log(x);
  return (
    (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + 1 / (12 * x) - 1 / (360 * x ** 3)
  );
}

/** Spark's logPerplexity: minus the variational bound, with the topics' own part, for each word. */
function logPerplexity(model, rest) {
  const { k, lambda, alpha, width } = model;
  const expectedLogs = (values) => values.map((value) => digamma(value) - digamma(sum(values)));
  const divergence = (values, prior) =>
    sum(expectedLogs(values).map((log, at) => (values[at] - prior[at]) * log)) +
    (logGamma(sum(values)) - sum(values.map(logGamma))) -
    (logGamma(sum(prior)) - sum(prior.map(logGamma)));
  const topics = [...alpha.keys()].map((topic) => lambda.filter((_, at) => at % k === topic));
  const logBeta = topics.map(expectedLogs);
  const documents = vectorsOf(rest, 'features');
  const inference = new Inference(model);
  let bound = -sum(topics.map((words) => divergence(words, Array(width).fill(1 / k))));
  documents.forEach((counts, row) => {
    inference.infer(rest.columns.get('features'), row);
    const logTheta = expectedLogs(inference.gamma);
    const chance = (word) =>
      sum(logTheta.map((log, topic) => Math.exp(log + logBeta[topic][word])));
    bound += sum(counts.map((count, word) => count * Math.log(chance(word))));
    bound -= divergence(inference.gamma, alpha);
  });
  return -bound / sum(documents.flat());
}

function scoreOf(stage, { model, params, apply }, rest) {
  const features = rest.columns.get('features');
  if (stage === 'LDA') return logPerplexity(model, rest);
  if (stage === 'KMeans') {
    if (params.distanceMeasure === 'euclidean')
      return mean(assign(features, model.centres).distance);
    return mean(assign(onUnitSphere(features).matrix, model.centres).distance) / 2;
  }
  if (stage === 'GaussianMixture') {
    const logDensity = shareOut(model.gaussians);
    return -mean(vectorsOf(rest, 'features').map((point) => logDensity(point, [])));
  }
  const actual = numbersOf(rest, params.labelCol);
  const errors = numbersOf(apply(rest), 'prediction').map((value, row) => value - actual[row]);
  return stage.endsWith('Classifier')
    ? mean(errors.map((error) => Number(error === 0)))
    : Math.sqrt(mean(errors.map((error) => error ** 2)));
}

describe.each(['supervised', 'blobs', 'counts'])(
  'over as many seeds, on held-out %s rows',
  (name) => {
    const [train, rest] = halves(spark[name]);
    test.each(titled(spark[name].cases))(
      '%s %s is at most a fiftieth behind Spark',
      (stage, _, one) => {
        const scores = one.scores.map((_, seed) =>
          scoreOf(stage, runStage(stageNamed(stage), train, one.params, quietContext(seed)), rest),
        );
        const ratio = mean(scores) / mean(one.scores);
        if (stage.endsWith('Classifier')) expect(ratio).toBeGreaterThan(0.98);
        else expect(ratio).toBeLessThan(1.02);
      },
    );
  },
);

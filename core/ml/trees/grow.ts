import type { Random } from '../random.ts';
import { bestSplit } from './best-split.ts';
import type { Split } from './best-split.ts';
import type { Binned } from './bins.ts';
import { Histogram } from './histogram.ts';
import type { Sample } from './histogram.ts';
import type { Impurity } from './impurity.ts';
import { entryOf } from './tree.ts';
import type { Tree } from './tree.ts';

export interface TreeSettings {
  maxDepth: number;
  minInstancesPerNode: number;
  minWeightFractionPerNode: number;
  minInfoGain: number;
  featuresPerNode: number;
  /** Whether two leaves that predict the same become one. */
  prune: boolean;
}

interface Node {
  sums: Float64Array;
  fork?: { split: Split; left: Node; right: Node };
}

/** `progress` gets the share of the tree that is done. */
export type Grower = (sample: Sample, progress: (fraction: number) => void) => Tree;

const ENTRIES_BETWEEN_REPORTS = 1_000_000;

export function treeGrower(
  binned: Binned,
  impurity: Impurity,
  settings: TreeSettings,
  random: Random,
): Grower {
  const histogram = new Histogram(binned, impurity);
  const spare = new Uint32Array(binned.offsets.length - 1);
  const entriesPerRow = 1 + binned.bins.length / spare.length;
  return (sample, progress) => {
    const drawn = spare
      .map((_, row) => row)
      .filter((row) => sample.copies[row] * sample.weights[row] > 0);
    const totalWeight = sample.weights.reduce((sum, weight) => sum + weight, 0);
    const limits = {
      minRows: settings.minInstancesPerNode,
      minWeight: settings.minWeightFractionPerNode * totalWeight,
      minGain: settings.minInfoGain,
    };
    let [rowsDone, unreported] = [0, 0];

    const choose = (rows: Uint32Array, sums: Float64Array) => {
      if (rows.every((row) => sample.labels[row] === sample.labels[rows[0]])) return null;
      unreported += rows.length * entriesPerRow;
      if (unreported > ENTRIES_BETWEEN_REPORTS) {
        progress(rowsDone / drawn.length);
        unreported = 0;
      }
      const features = histogram.fill(rows, sample, sums, settings.featuresPerNode, random);
      return bestSplit(histogram, features, sums, { binned, impurity, limits });
    };
    const grow = (rows: Uint32Array, sums: Float64Array, depth: number): Node => {
      const split = depth < settings.maxDepth ? choose(rows, sums) : null;
      if (!split) {
        rowsDone += rows.length;
        return { sums };
      }
      const middle = partition(rows, split, binned, spare);
      const left = grow(rows.subarray(0, middle), split.left, depth + 1);
      const right = grow(rows.subarray(middle), split.right, depth + 1);
      const [one, other] = [left, right].map((child) => predictionOf(child.sums, impurity));
      const idle = settings.prune && !left.fork && !right.fork && one === other;
      return idle ? { sums } : { sums, fork: { split, left, right } };
    };
    return flatten(grow(drawn, sumRows(drawn, sample, impurity), 0), binned, impurity);
  };
}

function sumRows(rows: Uint32Array, sample: Sample, { size, classes }: Impurity): Float64Array {
  const sums = new Float64Array(size);
  for (const row of rows) {
    const [label, weight] = [sample.labels[row], sample.weights[row] * sample.copies[row]];
    sums[size - 1] += sample.copies[row];
    if (classes > 0) sums[label] += weight;
    else {
      sums[0] += weight;
      sums[1] += weight * label;
      sums[2] += weight * label * label;
    }
  }
  return sums;
}

function predictionOf(sums: Float64Array, { classes }: Impurity): number {
  if (classes === 0) return sums[1] / sums[0];
  let best = 0;
  for (let label = 1; label < classes; label++) if (sums[label] > sums[best]) best = label;
  return best;
}

function binsGoingLeft({ feature, goesLeft }: Split, { binCounts }: Binned): Uint8Array {
  const marks = new Uint8Array(binCounts[feature]);
  if (typeof goesLeft === 'number') return marks.fill(1, 0, goesLeft + 1);
  for (const bin of goesLeft) marks[bin] = 1;
  return marks;
}

/** Moves the rows that go left to the front, keeping each side in order, and counts them. */
function partition(rows: Uint32Array, split: Split, binned: Binned, spare: Uint32Array): number {
  const goesLeft = binsGoingLeft(split, binned);
  const zeroBin = binned.zeroBin[split.feature];
  let [left, right] = [0, 0];
  for (let place = 0; place < rows.length; place++) {
    const at = entryOf(binned, rows[place], split.feature);
    if (goesLeft[at < 0 ? zeroBin : binned.bins[at]]) rows[left++] = rows[place];
    else spare[right++] = rows[place];
  }
  rows.set(spare.subarray(0, right), left);
  return left;
}

function flatten(root: Node, binned: Binned, impurity: Impurity): Tree {
  const places = new Map<Node, number>();
  const visit = (node: Node) => {
    places.set(node, places.size);
    if (node.fork) [node.fork.left, node.fork.right].forEach(visit);
  };
  visit(root);
  const { classes } = impurity;
  const tree: Tree = {
    feature: new Int32Array(places.size).fill(-1),
    threshold: new Float64Array(places.size),
    subsets: {},
    right: new Uint32Array(places.size),
    gain: new Float64Array(places.size),
    outputs: new Float64Array(places.size * (classes || 1)),
  };
  for (const [{ sums, fork }, place] of places) {
    if (classes > 0) tree.outputs.set(sums.subarray(0, classes), place * classes);
    else tree.outputs[place] = predictionOf(sums, impurity);
    if (!fork) continue;
    const { feature, gain, goesLeft } = fork.split;
    tree.feature[place] = feature;
    tree.right[place] = places.get(fork.right) ?? 0;
    tree.gain[place] = gain * impurity.weight(sums);
    const thresholds = binned.thresholds[feature];
    // No category is below 0, so none goes left by its threshold.
    tree.threshold[place] = thresholds && typeof goesLeft === 'number' ? thresholds[goesLeft] : -1;
    if (!thresholds) tree.subsets[place] = binsGoingLeft(fork.split, binned);
  }
  return tree;
}

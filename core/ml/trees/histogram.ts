import type { Random } from '../random.ts';
import type { Binned } from './bins.ts';
import type { Impurity } from './impurity.ts';

/** What one tree learns from. `copies` is how often each row was drawn. */
export interface Sample {
  labels: Float64Array;
  weights: Float64Array;
  copies: Uint8Array;
}

const UNMET = -1;
const LEFT_OUT = -2;

/**
 * The sums of one node's rows for each bin of each feature. Only features that those rows list get
 * room, so a node costs what its entries do, however wide the matrix is.
 */
export class Histogram {
  sums = new Float64Array(1024);
  /** Where each feature's bins start in `sums`. */
  readonly starts: Int32Array;
  private readonly binned: Binned;
  private readonly impurity: Impurity;
  private met: number[] = [];
  private used = 0;
  private wanted = 0;

  constructor(binned: Binned, impurity: Impurity) {
    this.binned = binned;
    this.impurity = impurity;
    this.starts = new Int32Array(binned.width).fill(UNMET);
  }

  /** Sums a random subset of the features, and gives those of it that the rows list. */
  fill(rows: Uint32Array, sample: Sample, node: Float64Array, subset: number, random: Random) {
    const { starts } = this;
    const { offsets, indices, bins } = this.binned;
    const { size, classes } = this.impurity;
    const { labels, weights, copies } = sample;
    for (const feature of this.met) starts[feature] = UNMET;
    let sums = this.sums.fill(0, 0, this.used);
    [this.met, this.used, this.wanted] = [[], 0, subset];
    for (let place = 0; place < rows.length; place++) {
      const row = rows[place];
      const label = labels[row];
      const count = copies[row];
      const weight = weights[row] * count;
      for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
        const feature = indices[at];
        if (starts[feature] === UNMET) sums = this.meet(feature, random);
        if (starts[feature] === LEFT_OUT) continue;
        const bin = starts[feature] + bins[at] * size;
        sums[bin + size - 1] += count;
        if (classes > 0) sums[bin + label] += weight;
        else {
          sums[bin] += weight;
          sums[bin + 1] += weight * label;
          sums[bin + 2] += weight * label * label;
        }
      }
    }
    const features = this.met.filter((feature) => starts[feature] >= 0);
    for (const feature of features) this.addZeros(feature, node);
    return features;
  }

  /** Selection sampling (Knuth's algorithm S) is uniform in whatever order the features come. */
  private meet(feature: number, random: Random) {
    const remaining = this.binned.width - this.met.length;
    this.met.push(feature);
    this.starts[feature] = LEFT_OUT;
    if (this.wanted < remaining && random() * remaining >= this.wanted) return this.sums;
    this.wanted--;
    this.starts[feature] = this.used;
    this.used += this.binned.binCounts[feature] * this.impurity.size;
    if (this.used > this.sums.length) {
      const grown = new Float64Array(Math.ceil(1.5 * this.used));
      grown.set(this.sums);
      this.sums = grown;
    }
    return this.sums;
  }

  /** The rows that do not list a feature are what is left of the node. */
  private addZeros(feature: number, node: Float64Array): void {
    const { sums } = this;
    const { size } = this.impurity;
    const start = this.starts[feature];
    const end = start + this.binned.binCounts[feature] * size;
    const zero = start + this.binned.zeroBin[feature] * size;
    for (let part = size - 1; part >= 0; part--) {
      let rest = node[part];
      for (let at = start + part; at < end; at += size) rest -= sums[at];
      if (part === size - 1 && rest === 0) return;
      sums[zero + part] += rest;
    }
  }
}

import { drawByWeight } from '../cluster/rows.ts';
import { Growing } from '../features/growing.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { Random } from '../random.ts';

/** The priors on a group's words, and on its number of documents. */
const WORD_PRIOR = 0.05;
const SIZE_PRIOR = 1;
/** A product of this many chances is still far from underflow. */
const WORDS_BETWEEN_RESCALING = 16;
const MOST_REPEATS = 10;

/** Each row lists a word as often as it has it. */
export type Documents = Omit<Matrix, 'values'>;

/** Weights such as TF-IDF are rounded up to whole counts. */
export function spellOut({ width, offsets, indices, values }: Matrix): Documents {
  const words = new Growing(Uint32Array);
  const ends = offsets.map((end, row) => {
    for (let at = row === 0 ? end : offsets[row - 1]; at < end; at++) {
      for (let left = Math.min(values[at], MOST_REPEATS); left > 0; left--) words.push(indices[at]);
    }
    return words.length;
  });
  return { width, offsets: ends, indices: words.finish() };
}

/**
 * Documents in groups with one topic each: a Dirichlet multinomial mixture, which suits short
 * texts (Yin and Wang, 2014).
 */
export class Groups {
  readonly count: number;
  readonly width: number;
  /** −1 until a document is first drawn into one. */
  readonly groupOf: Int32Array;
  /** `uses[word · count + group]` */
  readonly uses: Int32Array;
  readonly words: Float64Array;
  readonly sizes: Float64Array;
  /** The prior summed over the words that occur. */
  private readonly priorWords: number;
  private readonly documents: Documents;

  constructor(documents: Documents, count: number, vocabulary: number) {
    this.documents = documents;
    this.count = count;
    this.width = documents.width;
    this.groupOf = new Int32Array(documents.offsets.length - 1).fill(-1);
    this.uses = new Int32Array(documents.width * count);
    this.words = new Float64Array(count);
    this.sizes = new Float64Array(count);
    this.priorWords = WORD_PRIOR * vocabulary;
  }

  move(row: number, group: number): void {
    this.tally(row, -1);
    this.groupOf[row] = group;
    this.tally(row, 1);
  }

  /**
   * Draws each document's group again, given all the others: a sweep of collapsed Gibbs sampling.
   */
  sweep(random: Random): void {
    const { offsets, indices } = this.documents;
    const { count, uses, words, sizes, priorWords } = this;
    const [chances, scales] = [new Float64Array(count), new Float64Array(count)];
    for (let row = 0; row < this.groupOf.length; row++) {
      this.move(row, -1);
      const length = offsets[row + 1] - offsets[row];
      for (let group = 0; group < count; group++) {
        chances[group] = sizes[group] + SIZE_PRIOR;
        // The middle one of the factors n, n + 1, … n + length − 1 stands for them all.
        scales[group] = 1 / (words[group] + priorWords + (length - 1) / 2);
      }
      for (let seen = 1, repeats = 0; seen <= length; seen++) {
        const at = offsets[row] + seen - 1;
        repeats = seen > 1 && indices[at] === indices[at - 1] ? repeats + 1 : 0;
        const start = indices[at] * count;
        const prior = WORD_PRIOR + repeats;
        for (let group = 0; group < count; group++) {
          chances[group] *= (uses[start + group] + prior) * scales[group];
        }
        if (seen % WORDS_BETWEEN_RESCALING === 0) rescale(chances);
      }
      this.move(row, drawByWeight(chances, random));
    }
  }

  private tally(row: number, change: number): void {
    const group = this.groupOf[row];
    if (group < 0) return;
    const { offsets, indices } = this.documents;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      this.uses[indices[at] * this.count + group] += change;
    }
    this.words[group] += change * (offsets[row + 1] - offsets[row]);
    this.sizes[group] += change;
  }
}

function rescale(chances: Float64Array): void {
  let most = 0;
  for (let group = 0; group < chances.length; group++) most = Math.max(most, chances[group]);
  for (let group = 0; group < chances.length; group++) chances[group] /= most;
}

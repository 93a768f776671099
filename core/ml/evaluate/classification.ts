export interface ClassScores {
  /** How many rows are of the class. */
  rows: number;
  /** A share of no rows is 0, as in Spark and scikit-learn. */
  precision: number;
  recall: number;
  f1: number;
}

export interface ClassificationScores {
  accuracy: number | null;
  /** The mean over the classes that have rows. */
  macroRecall: number | null;
  /** The mean over the classes that have rows or are predicted. */
  macroF1: number | null;
  /** These three weight each class by its rows. */
  precision: number | null;
  recall: number | null;
  f1: number | null;
  perClass: ClassScores[];
  /** The rows of class a that were predicted as p are counted at a · classes + p. */
  confusion: Uint32Array;
}

/** Every value is a class from 0 to `classes` − 1. With no rows, the scores are `null`. */
export function classificationScores(
  actual: ArrayLike<number>,
  predicted: ArrayLike<number>,
  classes: number,
): ClassificationScores {
  const confusion = new Uint32Array(classes * classes);
  const rows = new Uint32Array(classes);
  const guesses = new Uint32Array(classes);
  for (let row = 0; row < actual.length; row++) {
    confusion[actual[row] * classes + predicted[row]]++;
    rows[actual[row]]++;
    guesses[predicted[row]]++;
  }
  const perClass = Array.from(rows, (count, label) => {
    const right = confusion[label * classes + label];
    return {
      rows: count,
      precision: right && right / guesses[label],
      recall: right && right / count,
      f1: right && (2 * right) / (count + guesses[label]),
    };
  });
  const mean = (score: keyof ClassScores, weightOf: (label: number) => number) => {
    const weight = perClass.reduce((sum, _, label) => sum + weightOf(label), 0);
    const total = perClass.reduce((sum, one, label) => sum + one[score] * weightOf(label), 0);
    return weight > 0 ? total / weight : null;
  };
  const right = perClass.reduce((sum, _, label) => sum + confusion[label * classes + label], 0);
  const accuracy = actual.length > 0 ? right / actual.length : null;
  return {
    accuracy,
    macroRecall: mean('recall', (label) => Math.sign(rows[label])),
    macroF1: mean('f1', (label) => Math.sign(rows[label] + guesses[label])),
    precision: mean('precision', (label) => rows[label]),
    recall: accuracy,
    f1: mean('f1', (label) => rows[label]),
    perClass,
    confusion,
  };
}

/** The first, on a tie. */
export function commonestClass(labels: ArrayLike<number>, classes: number): number {
  const counts = new Uint32Array(classes);
  for (let row = 0; row < labels.length; row++) counts[labels[row]]++;
  return counts.reduce((best, count, label) => (count > counts[best] ? label : best), 0);
}

export type ImpurityName = 'variance' | 'gini' | 'entropy';

/**
 * A set of rows is summed up in `size` numbers. For variance they are Σw, Σwy and Σwy², and for
 * classes each one's weight. The last is always the number of rows.
 */
export interface Impurity {
  /** 0 for regression. */
  classes: number;
  size: number;
  weight(sums: Float64Array): number;
  of(sums: Float64Array, weight: number): number;
}

export function impurityNamed(name: ImpurityName, classes: number): Impurity {
  if (name === 'variance') {
    return {
      classes: 0,
      size: 4,
      weight: (sums) => sums[0],
      of: (sums, weight) => (sums[2] - (sums[1] * sums[1]) / weight) / weight,
    };
  }
  return {
    classes,
    size: classes + 1,
    weight(sums) {
      let weight = 0;
      for (let label = 0; label < classes; label++) weight += sums[label];
      return weight;
    },
    of(sums, weight) {
      let impurity = name === 'gini' ? 1 : 0;
      for (let label = 0; label < classes; label++) {
        const share = sums[label] / weight;
        if (share > 0) impurity -= share * (name === 'gini' ? share : Math.log(share) / Math.LN2);
      }
      return impurity;
    },
  };
}

import * as Plot from '@observablehq/plot';
import { featureLabel } from '../../core/contract/analyses/likes-features.ts';
import { countOf, formatCount, formatNumber, listOf } from '../../core/contract/words.ts';
import type { ComparedFeature, LikesComparison } from '../../core/ml/likes/compare.ts';
import type { DataParams } from '../../core/ml/likes/data.ts';
import { COLOURS } from '../charts/colours.ts';
import { TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';
import { namesAxis } from '../models/bar-chart.ts';
import { SIDES } from '../models/sides.ts';
import { scaleName } from './finding.ts';

/** Those that differ come first, and then the largest. */
export function ranked({ features }: LikesComparison): ComparedFeature[] {
  const size = ({ selected, others }: ComparedFeature) => Math.abs(selected.value + others.value);
  return [...features].sort((a, b) => +b.differs - +a.differs || size(b) - size(a));
}

export function verdictOf(comparison: LikesComparison, params: DataParams) {
  const { features, leftOut, selected, others } = comparison;
  const quoted = (name: string) => `“${featureLabel(name)}”`;
  const apart = ranked(comparison).filter(({ differs }) => differs);
  const typical = params.targetScale === 'log' ? 'Typical' : 'Mean';
  const level =
    `A ${typical === 'Mean' ? 'selected post averages' : 'typical selected post has'} ` +
    `${formatNumber(selected.typical)} ${params.target}, against ${formatNumber(others.typical)}.`;
  const weights =
    features.length === 0
      ? 'No feature can be compared.'
      : apart.length === 0
        ? 'No feature clearly weighs differently.'
        : `${listOf(apart.map(({ name }) => quoted(name)))} ${apart.length === 1 ? 'weighs' : 'weigh'} differently.`;
  const limits =
    apart.length === 0
      ? 'Every pair of intervals overlaps. That does not show that the two are alike: few posts give wide intervals.'
      : `Those intervals do not overlap. Among ${countOf(features.length, 'feature')} that can happen by chance, ` +
        'the more so as one author’s posts count as independent. It shows no cause.';
  const omitted =
    leftOut.length > 0 ? ` Not measurable on both sides: ${listOf(leftOut.map(quoted))}.` : '';
  const both = (key: 'rows' | 'typical' | 'r2') => ({
    selected: selected[key],
    others: others[key],
  });
  return {
    sentence: `${level} ${weights}`,
    caveat: limits + omitted,
    figures: [
      { name: 'Posts', ...both('rows'), format: formatCount },
      { name: `${typical} ${params.target}`, ...both('typical'), format: formatNumber },
      {
        name: 'R²',
        ...both('r2'),
        format: (r2: number) => formatNumber(Math.round(r2 * 1000) / 1000),
      },
    ],
  };
}

export function comparisonRows(features: ComparedFeature[]) {
  return features.flatMap((feature) =>
    SIDES.map(({ key }) => ({ feature: feature.name, side: key, ...feature[key] })),
  );
}

export function comparisonChart(features: ComparedFeature[], params: DataParams): Draw {
  const names = features.map(({ name }) => featureLabel(name));
  const y = (_: unknown, at: number) => at;
  const title = (feature: ComparedFeature) =>
    [
      featureLabel(feature.name),
      ...SIDES.map(({ key, label }) => {
        const [value, low, high] = [feature[key].value, feature[key].low, feature[key].high].map(
          (number) => formatNumber(number),
        );
        return `${label}: ${value} (${low} to ${high})`;
      }),
    ].join('\n');
  return (size) => {
    const { axis, ...frame } = namesAxis(names, size);
    const x = ({ selected }: ComparedFeature) => selected.value;
    return {
      ...frame,
      marginTop: 4,
      x: { ticks: 5, grid: true, label: `Change in ${scaleName(params)} per deviation` },
      marks: [
        axis,
        Plot.ruleX([0], { stroke: COLOURS.line }),
        ...SIDES.flatMap(({ key, colour, shift: dy }) => {
          const estimates = features.map((feature) => feature[key]);
          return [
            Plot.ruleY(estimates, { y, dy, x1: 'low', x2: 'high', stroke: colour, strokeWidth: 2 }),
            Plot.dot(estimates, { y, dy, x: 'value', r: 3, fill: colour }),
          ];
        }),
        Plot.tip(features, Plot.pointerY({ ...TIP, y, x, title })),
      ],
    };
  };
}

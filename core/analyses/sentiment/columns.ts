import { FROM_LEXICON } from '../../contract/analyses/sentiment.ts';
import { RoostError } from '../../contract/errors.ts';
import { findColumn } from '../../ml/pipeline/wiring.ts';
import { countValues, keptColumns } from '../../store/queries/sentiment-rows.ts';
import type { Selection } from '../../store/selection.ts';
import { FIRST_ROWS, readSource, sourceNames } from '../pipeline/source.ts';

export const MOST_LABELS = 50;
/** The likeliest first. */
const LABEL_NAMES = [
  /^label$/i,
  /^sentiment$/i,
  /^polarity$/i,
  /[_ ](label|sentiment|polarity)$/i,
  /^(target|class)$/i,
];

/** The column named text, or else the one whose first rows hold the most words. */
export function textColumnOf(data: Selection, source: string): string {
  const named = findColumn(sourceNames(data, source), 'text');
  if (named !== undefined) return named;
  const sizes = [...readSource(data, source, undefined, FIRST_ROWS).columns].flatMap(
    ([name, column]) =>
      column.kind === 'text' ? [{ name, size: column.values.join('').split(/\s/).length }] : [],
  );
  const longest = sizes.sort((a, b) => b.size - a.size).at(0);
  if (longest) return longest.name;
  throw new RoostError('unsuitable', 'The source has no text column.', 'Choose another source.');
}

/**
 * `null` stands for the lexicon. A column is not taken for its name alone if it is empty, holds
 * scores, or was made by a model, which would then learn from itself.
 */
export function labelColumnOf(
  data: Selection,
  source: string,
  given: string | null,
): string | null {
  if (given !== null) return given === FROM_LEXICON ? null : given;
  const kept = keptColumns(data.db);
  const names = sourceNames(data, source).filter((name) => !kept.includes(name.toLowerCase()));
  const holdsLabels = (name: string) => {
    const count = countValues(data, source, name, MOST_LABELS + 1);
    return count > 0 && count <= MOST_LABELS;
  };
  return (
    LABEL_NAMES.flatMap((like) => names.filter((name) => like.test(name))).find(holdsLabels) ?? null
  );
}

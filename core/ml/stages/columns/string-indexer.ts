import { RoostError } from '../../../contract/errors.ts';
import { tableOf } from '../../../contract/table.ts';
import { countOf } from '../../../contract/words.ts';
import { skipRows } from '../../features/checks.ts';
import { choice, inOut, type InOut } from '../../features/parameters.ts';
import { textsOf } from '../../features/texts.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { compareText } from '../../text/vocabulary.ts';

interface Params extends InOut {
  handleInvalid: 'error' | 'skip' | 'keep';
  stringOrderType: keyof typeof ORDERS;
}

type Counted = [label: string, rows: number];

const ORDERS = {
  frequencyDesc: (a: Counted, b: Counted) => b[1] - a[1] || compareText(a[0], b[0]),
  frequencyAsc: (a: Counted, b: Counted) => a[1] - b[1] || compareText(a[0], b[0]),
  alphabetAsc: (a: Counted, b: Counted) => compareText(a[0], b[0]),
  alphabetDesc: (a: Counted, b: Counted) => compareText(b[0], a[0]),
};

/** Spark's name for the index that `keep` gives. */
const UNKNOWN = '__unknown';

export const stringIndexer: Stage<Params, { labels: string[]; counts: Uint32Array }> = {
  spec: {
    name: 'StringIndexer',
    label: 'Number the labels',
    family: 'Columns',
    summary: 'Gives each different value a number from 0, the commonest first.',
    inSpark: true,
    parameters: {
      ...inOut('category', 'label'),
      handleInvalid: choice(
        'Unseen or missing values (handleInvalid)',
        'What to do with a value that is missing, or that no training row had.',
        { error: 'Stop', skip: 'Leave the row out', keep: 'Give them one more number' },
      ),
      stringOrderType: choice('Order (stringOrderType)', 'Which value gets 0.', {
        frequencyDesc: 'Commonest first',
        frequencyAsc: 'Rarest first',
        alphabetAsc: 'A to Z',
        alphabetDesc: 'Z to A',
      }),
    },
    inputs: { inputCol: ['text', 'number'] },
    outputs: { outputCol: 'number' },
  },
  fit(frame, { inputCol, stringOrderType }) {
    const counts = new Map<string, number>();
    for (const text of textsOf(frame, inputCol)) {
      if (text !== null) counts.set(text, (counts.get(text) ?? 0) + 1);
    }
    if (counts.size === 0) {
      const hint = 'Choose a column, or rows, that have some.';
      throw new RoostError('unsuitable', `"${inputCol}" has no values to number.`, hint);
    }
    const sorted = [...counts].sort(ORDERS[stringOrderType]);
    return {
      labels: sorted.map(([label]) => label),
      counts: Uint32Array.from(sorted, ([, rows]) => rows),
    };
  },
  transform(frame, { inputCol, outputCol, handleInvalid }, model, context) {
    context.progress(0);
    const texts = textsOf(frame, inputCol);
    const places = new Map<string | null, number>(model.labels.map((label, at) => [label, at]));
    const values = Float64Array.from(texts, (text) => places.get(text) ?? places.size);
    const labels = handleInvalid === 'keep' ? [...model.labels, UNKNOWN] : model.labels;
    const indexed = withColumns(frame, [outputCol, { kind: 'number', values, labels }]);
    if (handleInvalid === 'keep' || !values.includes(places.size)) return indexed;
    if (handleInvalid === 'error')
      throw invalid(
        inputCol,
        texts.filter((text) => !places.has(text)),
      );
    const reason = `a value of "${inputCol}" that is missing or that no training row had`;
    return skipRows(indexed, (row) => values[row] < places.size, reason, context);
  },
  describe: ({ labels, counts }) => ({
    labels: tableOf({ index: counts.map((_, index) => index), label: labels, rows: counts }),
  }),
};

function invalid(column: string, values: (string | null)[]): RoostError {
  const unseen = values.filter((value) => value !== null);
  const message =
    unseen.length === 0
      ? `"${column}" is missing in ${countOf(values.length, 'row')}.`
      : `"${column}" has a value that no training row had, ` +
        `such as "${unseen[0].slice(0, 60)}", in ${countOf(unseen.length, 'row')}.`;
  const hint =
    'Set handleInvalid to skip to leave such rows out, or to keep to give them a number.';
  return new RoostError('unsuitable', message, hint);
}

import { LEXICON_LABELS } from '../../contract/analyses/sentiment.ts';
import { countOf } from '../../contract/words.ts';
import type { PipelineContext } from '../../ml/pipeline/fit.ts';
import { classifyTexts } from '../../ml/sentiment/classify.ts';
import { lexiconModel } from '../../ml/sentiment/methods.ts';
import { polaritiesOf, sortedLabels } from '../../ml/sentiment/polarity.ts';
import type { Selection } from '../../store/selection.ts';
import { during } from '../pipeline/context.ts';
import { hasLabel, isPosts, testRows, typedRows } from './dataset.ts';
import type { Labelled, Settings } from './dataset.ts';
import { readRows } from './rows.ts';
import type { Row } from './rows.ts';
import type { Study } from './study.ts';
import { textsOf } from './train.ts';

/** Nothing is trained, so every row that people have labelled can test it. */
export function lexiconAlone(
  data: Selection,
  params: Settings,
  labelColumn: string | null,
  context: PipelineContext,
): Study {
  const { source, testSource, useLabels } = params;
  const arePosts = isPosts(source);
  const rows =
    arePosts && labelColumn === null ? [] : readRows(data, source, params.text, labelColumn).rows;
  const given = testSource === null ? rows.filter(hasLabel) : testRows(data, params, testSource);
  const typed = useLabels ? typedRows(data, null, context) : [];
  const [test, others] = [given, typed].map(asPolarities).reduce((a, b) => [
    [...a[0], ...b[0]],
    [...a[1], ...b[1]],
  ]);
  if (others.length > 0) {
    const message =
      `The scores leave out ${countOf(others.length, 'row')} whose label, such as ` +
      `"${others[0].label}", is not plainly negative, neutral or positive.`;
    context.warn({ code: 'unseen-labels', message });
  }
  const untested = arePosts
    ? []
    : rows.filter(({ label }) => testSource !== null || label === null);
  const model = lexiconModel(during(context, 0, 0));
  const scored = (some: Row[], from: number, to: number) => ({
    rows: some,
    verdicts: classifyTexts(model, textsOf(some), during(context, from, to)),
  });
  return {
    model,
    parts: {
      train: scored([], 0, 0),
      test: scored(test, 0, 0.5),
      unused: scored([...others, ...untested], 0.5, 1),
    },
    clean: (text) => text,
    restsOnLexicon: true,
    chosen: {},
  };
}

/** The rows under the lexicon's names for their labels, and those that it has no name for. */
function asPolarities(rows: Labelled[]): [Labelled[], Labelled[]] {
  const labels = sortedLabels(rows.map(({ label }) => label));
  const polarities = polaritiesOf(labels);
  const polarityOf = ({ label }: Labelled) => polarities[labels.indexOf(label)];
  return [
    rows
      .filter((row) => polarityOf(row) >= 0)
      .map((row) => ({ ...row, label: LEXICON_LABELS[polarityOf(row)] })),
    rows.filter((row) => polarityOf(row) < 0),
  ];
}

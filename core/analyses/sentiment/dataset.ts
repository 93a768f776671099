import { LEXICON_LABELS } from '../../contract/analyses/sentiment.ts';
import type { SentimentParams } from '../../contract/analyses/sentiment.ts';
import { RoostError } from '../../contract/errors.ts';
import { countOf, formatCount } from '../../contract/words.ts';
import type { PipelineContext } from '../../ml/pipeline/fit.ts';
import { findColumn } from '../../ml/pipeline/wiring.ts';
import type { Random } from '../../ml/random.ts';
import { copyKey, originalText } from '../../ml/sentiment/clean.ts';
import { lexiconLabel } from '../../ml/sentiment/polarity.ts';
import { isHeldOut } from '../../ml/split.ts';
import { lexiconScore } from '../../ml/text/lexicon.ts';
import { readLabelledTexts } from '../../store/labels.ts';
import type { Selection } from '../../store/selection.ts';
import { sourceNames } from '../pipeline/source.ts';
import { labelColumnOf, textColumnOf } from './columns.ts';
import { readRows } from './rows.ts';
import type { Row } from './rows.ts';

/** The default's character n-grams take about 100 bytes for each character that it trains on. */
const DEFAULT_LIMIT = { rows: 60_000, characters: 7_000_000 };
const PRESET_ROWS = 2_000_000;
/** Enough to know an accuracy to within 0.7 points, 19 times in 20. */
const ENOUGH_TEST_ROWS = 20_000;

export type Settings = SentimentParams & { source: string; text: string };
export type Labelled = Row & { label: string };

export interface Dataset {
  train: Labelled[];
  test: Labelled[];
  /** The rows of a table that are in neither. The posts are all scored anyway. */
  unused: Row[];
  /** Whether the source's rows have the lexicon's labels. */
  fromLexicon: boolean;
  maxTrainRows: number;
}

/** `labelColumn` is `null` where the source has no labels of its own. */
export function buildDataset(
  data: Selection,
  params: Settings,
  labelColumn: string | null,
  context: PipelineContext,
): Dataset {
  const { rows, blank } = readRows(data, params.source, params.text, labelColumn);
  const typed = params.useLabels ? typedRows(data, labelColumn ? rows : null, context) : [];
  const fromLexicon =
    labelColumn === null &&
    (typed.length === 0 || typed.some(({ label }) => LEXICON_LABELS.includes(label)));
  const separate = params.testSource === null ? null : testRows(data, params, params.testSource);
  const testKeys = new Set(separate?.map(({ text }) => copyKey(text)));
  const taken = new Set(typed.map(({ text }) => copyKey(text)));
  const isTest = (key: string) => !separate && isHeldOut(key, params.seed, params.testShare);

  const sides: Record<'train' | 'test', Row[]> = { train: [], test: [] };
  let [unusable, copies] = [blank, 0];
  rows.forEach((row, at) => {
    if (at % 16_384 === 0) context.progress('Splitting the texts', at / rows.length / 2);
    const key = row.label !== null || fromLexicon ? copyKey(row.text) : '';
    if (key === '') unusable++;
    else if (testKeys.has(key)) copies++;
    else if (!taken.has(key)) sides[isTest(key) ? 'test' : 'train'].push(row);
    // The lexicon says the same of every copy, so one will do.
    if (fromLexicon) taken.add(key);
  });
  if (labelColumn !== null && unusable > 0) {
    const message = `Training and testing leave out ${countOf(unusable, 'row')} with no text or no label.`;
    context.warn({ code: 'rows-left-out', message });
  }
  if (copies > 0) {
    const message = `Training leaves out ${countOf(copies, 'row')} whose text is also in the test source.`;
    context.warn({ code: 'test-copies', message });
  }

  const maxTrainRows = params.maxTrainRows ?? automaticLimit(params, sides.train);
  if (sides.train.length > maxTrainRows) {
    context.warn({
      code: 'training-sampled',
      message:
        `The model learns from a sample of ${formatCount(maxTrainRows)} of the ` +
        `${formatCount(sides.train.length)} training rows. Raising maxTrainRows takes more ` +
        'time and memory.',
    });
    sides.train = sample(sides.train, maxTrainRows, context.random);
    sides.test = sample(sides.test, Math.max(ENOUGH_TEST_ROWS, maxTrainRows / 4), context.random);
  }
  context.progress('Labelling the texts', 0.5);
  const labelled = (row: Row) => ({
    ...row,
    label: row.label ?? lexiconLabel(lexiconScore(row.text)),
  });
  const [train, test] = [sides.train.map(labelled), separate ?? sides.test.map(labelled)];
  for (const row of typed) {
    const key = copyKey(row.text);
    if (!testKeys.has(key)) (isTest(key) ? test : train).push(row);
  }
  spellAlike([...train, ...test]);
  const used = new Set([...sides.train, ...sides.test]);
  const unused = isPosts(params.source) ? [] : rows.filter((row) => !used.has(row));
  return { train, test, unused, fromLexicon, maxTrainRows };
}

/** Labels that differ only in case take the spelling that comes first. */
function spellAlike(rows: Labelled[]): void {
  const spellings = new Map<string, string>();
  for (const row of rows) {
    row.label = spellings.get(row.label.toLowerCase()) ?? row.label;
    spellings.set(row.label.toLowerCase(), row.label);
  }
}

export function isPosts(source: string): boolean {
  return source.trim().toLowerCase() === 'posts';
}

/** It is read by the source's column names where it has them, and else by its own likeliest. */
export function testRows(data: Selection, params: Settings, source: string): Labelled[] {
  const names = sourceNames(data, source);
  const text = findColumn(names, params.text) ?? textColumnOf(data, source);
  const label = findColumn(names, params.label ?? 'label') ?? labelColumnOf(data, source, null);
  const rows = label === null ? [] : readRows(data, source, text, label).rows.filter(hasLabel);
  if (rows.length > 0) return rows;
  throw new RoostError(
    'unsuitable',
    'The test source has no labelled texts.',
    'Choose another, or name its column of labels as the source does.',
  );
}

export function hasLabel(row: Row): row is Labelled {
  return row.label !== null;
}

/** A typed label takes the spelling of a label of the source that differs from it only in case. */
export function typedRows(
  { db }: Selection,
  given: Row[] | null,
  context: PipelineContext,
): Labelled[] {
  const known = [...new Set(given?.filter(hasLabel).map(({ label }) => label) ?? LEXICON_LABELS)];
  const own = new Set(known);
  const rows = readLabelledTexts(db).map(({ id, label, text }) => {
    const spelt = known.find((one) => one.toLowerCase() === label.toLowerCase());
    if (spelt === undefined) known.push(label);
    return { row: null, id, text: originalText(text), label: spelt ?? label };
  });
  if (rows.length === 0) {
    context.warn({
      code: 'no-typed-labels',
      message: 'No post has been labelled in the window yet.',
    });
  } else if (given && !rows.some(({ label }) => own.has(label))) {
    const message = `Your labels, such as "${rows[0].label}", are none of the source's, so they are left out.`;
    context.warn({ code: 'other-labels', message });
    return [];
  }
  return rows;
}

function automaticLimit({ method }: Settings, rows: Row[]): number {
  if (method !== 'default') return PRESET_ROWS;
  const length = rows.reduce((sum, { text }) => sum + text.length, 1) / (rows.length || 1);
  return Math.max(10, Math.min(DEFAULT_LIMIT.rows, Math.floor(DEFAULT_LIMIT.characters / length)));
}

/** Exactly `size` of them, in order (Knuth's algorithm S). */
function sample(rows: Row[], size: number, random: Random): Row[] {
  let wanted = Math.floor(size);
  return rows.filter((_, at) => random() * (rows.length - at) < wanted && wanted-- > 0);
}

import { RoostError } from '../../contract/errors.ts';
import { columnOf } from '../../ml/pipeline/columns.ts';
import { findColumn } from '../../ml/pipeline/wiring.ts';
import { originalText } from '../../ml/sentiment/clean.ts';
import type { Selection } from '../../store/selection.ts';
import { readSource, sourceNames } from '../pipeline/source.ts';
import { MOST_LABELS } from './columns.ts';

export interface Row {
  /** Its number in its source, which a post labelled in the window lacks. */
  row: number | null;
  id: string | null;
  text: string;
  label: string | null;
}

/** The rows that have a text, and how many have none. */
export function readRows(data: Selection, source: string, text: string, label: string | null) {
  const id = findColumn(sourceNames(data, source), 'id') ?? null;
  const wanted = [text, label, id].flatMap((name) =>
    name === null ? [] : [{ name, kind: 'text' } as const],
  );
  const frame = readSource(data, source, wanted);
  const [texts, labels, ids] = [text, label, id].map((name) =>
    name === null ? [] : columnOf(frame, name, 'text').values,
  );
  const distinct = new Set(labels.map((value) => value?.trim()).filter(Boolean));
  if (distinct.size > MOST_LABELS) {
    const message = `"${label}" has more than ${MOST_LABELS} different values, so it is not a column of labels.`;
    throw new RoostError('unsuitable', message, 'Choose another, or group its values in a SELECT.');
  }
  const rows: Row[] = [];
  texts.forEach((written, at) => {
    if (!written?.trim()) return;
    const given = labels.at(at)?.trim() ?? '';
    rows.push({
      row: frame.rows[at],
      id: ids.at(at) ?? null,
      text: originalText(written),
      label: given === '' ? null : given,
    });
  });
  return { rows, blank: texts.length - rows.length };
}

import type { SourceColumn } from '../../core/contract/pipeline.ts';

const MOST_LABELS = 50;

type Choices = [value: string, label: string][];

/** A saved choice stays in the list even if the source no longer has it, so that it can be seen. */
function choicesOf(columns: SourceColumn[], chosen: string | null): Choices {
  const names = columns.map(({ name }) => name);
  return [...new Set([...names, ...(chosen === null ? [] : [chosen])])].map((name) => [name, name]);
}

export function textChoices(columns: SourceColumn[] | null, chosen: string | null): Choices {
  const texts = (columns ?? []).filter(({ kind, filled }) => kind === 'text' && filled > 0);
  return [['', 'Automatic'], ...choicesOf(texts, chosen)];
}

/** The first rows may all have one label, or none, so only a column of many values is left out. */
export function labelChoices(columns: SourceColumn[] | null, chosen: string | null): Choices {
  return choicesOf(
    (columns ?? []).filter(({ distinct }) => distinct <= MOST_LABELS),
    chosen,
  );
}

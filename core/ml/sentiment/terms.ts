import { tableOf } from '../../contract/table.ts';
import type { Table } from '../../contract/table.ts';
import type { PipelineContext, PipelineModel } from '../pipeline/fit.ts';
import { classifyTexts, logOdds } from './classify.ts';
import { piecesOf } from './pieces.ts';

const TERMS_PER_LABEL = 30;
const CANDIDATES = 3000;
const TEXTS_READ = 50_000;

/**
 * The common words that speak most for each label. A word's weight is how far it alone raises the
 * label's log odds above an empty text's, so hashing and character n-grams give readable words too.
 */
export function tellingTerms(
  model: PipelineModel,
  texts: string[],
  context: PipelineContext,
): Table {
  const words = commonWords(texts);
  const verdicts = classifyTexts(model, ['', ...words], context);
  const rows = verdicts.labels.flatMap((label, k) =>
    words
      .map((term, at) => ({ term, weight: logOdds(verdicts, at + 1, k) - logOdds(verdicts, 0, k) }))
      .filter(({ weight }) => weight > 1e-9)
      .sort((a, b) => b.weight - a.weight)
      .slice(0, TERMS_PER_LABEL)
      .map((row, at) => ({ ...row, label, rank: at + 1 })),
  );
  return tableOf({
    label: rows.map(({ label }) => label),
    rank: rows.map(({ rank }) => rank),
    term: rows.map(({ term }) => term),
    weight: rows.map(({ weight }) => weight),
  });
}

function commonWords(texts: string[]): string[] {
  const counts = new Map<string, number>();
  const step = Math.ceil(texts.length / TEXTS_READ);
  for (let at = 0; at < texts.length; at += step) {
    const words = piecesOf(texts[at]).map((piece) =>
      /^[:;=]/.test(piece) ? piece : piece.toLowerCase(),
    );
    for (const word of new Set(words)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const least = Math.min(5, Math.ceil(texts.length / 200));
  return [...counts]
    .filter(
      ([word, count]) => count >= least && !/^(?:\s+|[\p{P}\d]|@.*|http|https?:.*)$/u.test(word),
    )
    .sort((a, b) => b[1] - a[1])
    .slice(0, CANDIDATES)
    .map(([word]) => word);
}

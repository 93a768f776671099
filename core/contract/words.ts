/** Numbers and lists as they read in a sentence, the same under every system locale. */

const grouped = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const joined = new Intl.ListFormat('en-GB');

export function formatCount(value: number): string {
  return grouped.format(value);
}

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

export function formatNumber(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) {
    return Number(value.toPrecision(digits)).toExponential().replace('+', '');
  }
  return size >= 1000 ? formatCount(value) : String(Number(value.toPrecision(digits)));
}

export function formatPercent(share: number): string {
  const percent = share * 100;
  // Nearly all must not read as all.
  if (percent >= 99.5 && percent < 100) return `${Math.min(99.9, Number(percent.toFixed(1)))}%`;
  return `${Math.abs(percent) < 10 ? Number(percent.toFixed(1)) : formatCount(percent)}%`;
}

const TURNS_WRITING = /[\u0590-\u08ff\ufb1d-\ufefc\u200f\u202a-\u202e\u2066-\u2069]/;

/** Keeps a right-to-left name from reordering the words around it. Other text is left as it is. */
export function isolated(text: string): string {
  // An isolate of the text's own could end this one early, or take its end.
  return TURNS_WRITING.test(text) ? `\u2068${text.replace(/[\u2066-\u2069]/g, '')}\u2069` : text;
}

/** For a name made of several texts, where one that overrides the direction would turn the rest round. */
export function withoutOverrides(text: string): string {
  return text.replace(/[\u202a-\u202e]/g, '');
}

export function listOf(items: string[]): string {
  return joined.format(items);
}

/** The design tokens that charts draw with. */
export const COLOURS = {
  accent: 'var(--accent)',
  ink: 'var(--ink)',
  soft: 'var(--ink-soft)',
  line: 'var(--line-strong)',
  surface: 'var(--surface)',
  second: 'var(--category-2)',
  good: 'var(--good)',
  danger: 'var(--danger)',
  other: 'var(--category-other)',
};

export const CATEGORY_COUNT = 8;

export function categoryColour(rank: number): string {
  return rank >= 0 && rank < CATEGORY_COUNT ? `var(--category-${rank + 1})` : COLOURS.other;
}

export const RAMP_COUNT = 6;

/** From 0 for the faintest to 1 for the strongest. */
export function rampColour(share: number): string {
  return `var(--ramp-${1 + Math.round(share * (RAMP_COUNT - 1))})`;
}

/** A token's value under the present theme, for a canvas or a file, which know no tokens. */
export function resolveColour(colour: string): string {
  const token = /^var\((.+)\)$/.exec(colour)?.[1];
  return token ? getComputedStyle(document.documentElement).getPropertyValue(token).trim() : colour;
}

/** The same for many marks. Make a new one when the theme changes. */
export function colourResolver(): (colour: string) => string {
  const known: Record<string, string | undefined> = {};
  return (colour) => (known[colour] ??= resolveColour(colour));
}

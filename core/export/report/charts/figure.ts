import { inline, markup } from '../markup.ts';
import type { Markup } from '../markup.ts';

/** In pixels, at the page's full width. */
export const WIDTHS = { half: 420, whole: 864 };
export const COLOUR_COUNT = 8;

/** `null` stands for a chart that has nothing to show. */
export type Chart = Markup | null;

interface Frame {
  title: string;
  width: number;
  height: number;
  /** The names of the colours, in order. */
  legend?: string[];
}

export function figure({ title, width, height, legend = [] }: Frame, marks: Markup[]): Markup {
  const keys = legend.map((name, at) => markup`<li><i class="c${at}"></i>${inline(name, 40)}</li>`);
  return markup`<figure${width > WIDTHS.half && markup` class="whole"`}>
<figcaption>${title}</figcaption>${keys.length > 1 && markup`<ul class="legend">${keys}</ul>`}
<svg role="img" aria-label="${title}" viewBox="0 0 ${width} ${height}">${marks}</svg>
</figure>`;
}

export function label(x: number, y: number, anchor: 'start' | 'middle' | 'end', text: string) {
  return markup`<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
}

export function rule(x1: number, y1: number, x2: number, y2: number): Markup {
  return markup`<path class="rule" d="M${x1} ${y1}L${x2} ${y2}"/>`;
}

import type * as Plot from '@observablehq/plot';
import type { Picture } from '../charts/picture.ts';
import { engine } from '../engine/client.svelte.ts';

/** Room for a pseudonym and a word or two. */
const SHORTEST_CUT = 28;

export function hideLabels(groups: string[][]): Promise<string[][]> {
  return engine.request('pseudonyms.labels', { groups });
}

/** The picture with pseudonyms in its title, its legend and all its lettering. */
export async function hidePicture(picture: Picture): Promise<Picture> {
  const { title, legend, drawing } = picture;
  const groups = picture.hasPseudonyms ? [] : letteringOf(drawing);
  const given = groups.map((texts) => texts.map(wordsOf));
  const [[heading], keys, ...hidden] = await hideLabels([
    [title],
    legend.map(({ label, radius }) => (radius === undefined ? label : '')),
    ...given,
  ]);
  const changed = groups.flatMap((texts, group) =>
    texts.filter((text, at) => {
      if (hidden[group][at] === given[group][at]) return false;
      rewrite(text, hidden[group][at]);
      return true;
    }),
  );
  // Words that are not drawn, but are in the file.
  for (const element of drawing.querySelectorAll('title, desc')) element.remove();
  for (const element of [drawing, ...drawing.querySelectorAll('*')]) {
    for (const name of ['aria-label', 'aria-description']) element.removeAttribute(name);
  }
  makeRoom(drawing, changed);
  const named = legend.map((entry, at) => ({ ...entry, label: keys[at] || entry.label }));
  return { title: heading, legend: named, drawing };
}

/** The texts of each mark. A number is a quantity, unless it names a place on an axis. */
function letteringOf(drawing: SVGSVGElement & Partial<Plot.Plot>): SVGTextElement[][] {
  const groups = new Map<Element | null, SVGTextElement[]>();
  for (const text of drawing.querySelectorAll('text')) {
    const mark = text.closest('g[aria-label]');
    const axis = /^(f?[xy])-axis tick/.exec(mark?.getAttribute('aria-label') ?? '')?.[1];
    const scale = axis ? drawing.scale?.(axis as Plot.ScaleName)?.type : undefined;
    const isName = scale === 'band' || scale === 'point';
    if (!isName && /^(?:\d{1,5}|[\d,]+[,.]\d+)$/.test(wordsOf(text))) continue;
    groups.set(mark, [...(groups.get(mark) ?? []), text]);
  }
  return [...groups.values()];
}

/** Plot keeps the whole of a label that it has cut short in a title. */
function wordsOf(text: SVGTextElement): string {
  const lines = Array.from(text.childNodes, (line) => line.textContent ?? '');
  return text.querySelector('title')?.textContent ?? lines.join('\n');
}

function rewrite(text: SVGTextElement, words: string): void {
  const spans = [...text.querySelectorAll('tspan')];
  const lines = words.split('\n');
  if (spans.length === lines.length) {
    spans.forEach((span, at) => (span.textContent = lines[at]));
    return;
  }
  const wasCut = text.querySelector('title') !== null;
  const most = wasCut
    ? Math.max(SHORTEST_CUT, text.firstChild?.textContent?.length ?? 0)
    : Infinity;
  const letters = Array.from(lines.join(' '));
  text.textContent =
    letters.length > most ? `${letters.slice(0, most).join('')}…` : lines.join(' ');
}

/** A pseudonym may be longer than the margin that was left for a handle. */
function makeRoom(drawing: SVGSVGElement, texts: SVGTextElement[]): void {
  if (texts.length === 0) return;
  const stage = document.body.appendChild(document.createElement('div'));
  Object.assign(stage.style, { position: 'fixed', visibility: 'hidden' });
  stage.append(drawing);
  const frame = drawing.getBoundingClientRect();
  const boxes = [frame, ...texts.map((text) => text.getBoundingClientRect())];
  stage.remove();
  const [left, top] = (['left', 'top'] as const).map((side) =>
    Math.floor(Math.min(...boxes.map((box) => box[side]))),
  );
  const width = Math.ceil(Math.max(...boxes.map(({ right }) => right))) - left;
  const height = Math.ceil(Math.max(...boxes.map(({ bottom }) => bottom))) - top;
  drawing.setAttribute('viewBox', [left - frame.left, top - frame.top, width, height].join(' '));
  drawing.setAttribute('width', String(width));
  drawing.setAttribute('height', String(height));
}

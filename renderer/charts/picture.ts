import type { ExportChoice } from '../components/ExportMenu.svelte';
import { saveBlob } from '../engine/save.ts';
import { COLOURS, resolveColour } from './colours.ts';
import { KEY_SIZE, keyOf } from './legend.ts';
import type { LegendEntry } from './legend.ts';

export interface Picture {
  title: string;
  legend: LegendEntry[];
  /** With a width and a height. */
  drawing: SVGSVGElement;
}

const MARGIN = 20;
const LINE = 20;
const FONT = 'Inter, system-ui, sans-serif';
const PNG_SCALE = 2;
/** Characters that XML 1.0 cannot hold, even escaped. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function pictureExports(name: string, make: () => Picture): ExportChoice[] {
  return [
    { label: 'PNG image', run: () => saveBlob(`${name}.png`, () => toPng(toSvg(make()))) },
    { label: 'SVG drawing', run: () => saveBlob(`${name}.svg`, () => toSvg(make())) },
  ];
}

export function svgElement<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** A file that stands alone: titled, with its legend, and with every colour spelled out. */
function toSvg({ title, legend, drawing }: Picture): Blob {
  const inner = drawing.width.baseVal.value;
  const keys = layOutLegend(legend, inner);
  const top = MARGIN + LINE + keys.height + 8;
  drawing.setAttribute('x', String(MARGIN));
  drawing.setAttribute('y', String(top));
  const size = { width: inner + 2 * MARGIN, height: top + drawing.height.baseVal.value + MARGIN };
  const heading = { x: MARGIN, y: MARGIN + 12, 'font-size': 14, 'font-weight': 600 };
  const page = svgElement(
    'svg',
    { ...size, viewBox: `0 0 ${size.width} ${size.height}`, color: COLOURS.soft },
    svgElement('rect', { ...size, fill: COLOURS.surface }),
    svgElement('text', { ...heading, fill: COLOURS.ink }, title),
    svgElement('g', { transform: `translate(${MARGIN} ${MARGIN + LINE + 4})` }, ...keys.elements),
    drawing,
  );
  for (const element of [page, drawing]) element.setAttribute('font-family', FONT);
  for (const element of [page, ...page.querySelectorAll('*')]) {
    for (const name of ['fill', 'stroke', 'color']) {
      const value = element.getAttribute(name);
      if (value?.startsWith('var(')) element.setAttribute(name, resolveColour(value));
    }
  }
  const text = new XMLSerializer().serializeToString(page).replace(NOT_XML, '');
  return new Blob([text], { type: 'image/svg+xml' });
}

function layOutLegend(legend: LegendEntry[], width: number) {
  const ruler = new OffscreenCanvas(1, 1).getContext('2d');
  if (ruler) ruler.font = `12px ${FONT}`;
  let [x, y] = [0, 0];
  const elements = legend.map((entry) => {
    const reach = KEY_SIZE.width + 4 + (ruler?.measureText(entry.label).width ?? width);
    if (x > 0 && x + reach > width) [x, y] = [0, y + LINE];
    const text = { x: KEY_SIZE.width + 4, y: 10, 'font-size': 12, fill: COLOURS.soft };
    const place = { transform: `translate(${x} ${y})` };
    x += reach + 16;
    return svgElement(
      'g',
      place,
      svgElement('path', keyOf(entry)),
      svgElement('text', text, entry.label),
    );
  });
  return { elements, height: legend.length > 0 ? y + LINE : 0 };
}

async function toPng(svg: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

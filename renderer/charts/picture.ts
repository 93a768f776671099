import { isolated } from '../../core/contract/words.ts';
import { writeBlob } from '../engine/save.ts';
import { hidePicture } from '../export/hide-picture.ts';
import { saveExport } from '../export/save-export.ts';
import type { ExportChoice } from '../export/save-export.ts';
import { COLOURS, resolveColour } from './colours.ts';
import { keyOf, keySize } from './legend.ts';
import type { LegendEntry } from './legend.ts';

export interface Picture {
  title: string;
  legend: LegendEntry[];
  /** With a width and a height. */
  drawing: SVGSVGElement;
  /** Whether the drawing was lettered with pseudonyms from the start. */
  hasPseudonyms?: boolean;
}

const MARGIN = 20;
const LINE = 20;
const FONT = 'Inter, system-ui, sans-serif';
const PNG_SCALE = 2;
/** Characters that XML 1.0 cannot hold, even escaped. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function pictureExports(
  name: string,
  make: () => Picture | Promise<Picture>,
): ExportChoice[] {
  const save = (format: 'png' | 'svg') =>
    saveExport(`${name}.${format}`, async ({ target, pseudonymise }) => {
      const picture = await make();
      const svg = toSvg(pseudonymise ? await hidePicture(picture) : picture);
      return writeBlob(target, format === 'png' ? await toPng(svg) : svg);
    });
  return [
    { label: 'PNG image', run: () => save('png') },
    { label: 'SVG drawing', run: () => save('svg') },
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
    for (const name of ['fill', 'stroke', 'color', 'stop-color']) {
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
  const rows: { entry: LegendEntry; x: number }[][] = [];
  let x = width;
  for (const entry of legend) {
    const reach = keySize(entry).width + 4 + (ruler?.measureText(entry.label).width ?? width);
    const startsSizes = entry.radius !== undefined && rows.at(-1)?.[0].entry.radius === undefined;
    if (x + reach > width || startsSizes) {
      rows.push([]);
      x = 0;
    }
    rows[rows.length - 1].push({ entry, x });
    x += reach + 16;
  }
  let height = 0;
  const elements = rows.flatMap((row) => {
    const tallest = Math.max(...row.map(({ entry }) => keySize(entry).height));
    const middle = height + tallest / 2;
    height += tallest + 8;
    return row.map(({ entry, x }) => keyElement(entry, x, middle));
  });
  return { elements, height };
}

function keyElement(entry: LegendEntry, x: number, middle: number): SVGGElement {
  const { width, height } = keySize(entry);
  const text = { x: width + 4, y: height / 2 + 4, 'font-size': 12, fill: COLOURS.soft };
  return svgElement(
    'g',
    { transform: `translate(${x} ${middle - height / 2})` },
    svgElement('path', keyOf(entry)),
    svgElement('text', text, isolated(entry.label)),
  );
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

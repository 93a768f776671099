const GAP = 6;
const MARGIN = 8;

/** Puts a fixed element below its anchor, or above it if there is no room, inside the window. */
export function placeNear(element: HTMLElement, anchor: Element, align: 'start' | 'end'): void {
  const box = anchor.getBoundingClientRect();
  element.style.left = '0';
  const { width, height } = element.getBoundingClientRect();
  const left = align === 'start' ? box.left : box.right - width;
  const fitsBelow = box.bottom + GAP + height + MARGIN <= innerHeight;
  element.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - width - MARGIN))}px`;
  element.style.top = `${fitsBelow ? box.bottom + GAP : box.top - GAP - height}px`;
}

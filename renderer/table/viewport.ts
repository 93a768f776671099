export const ROW_HEIGHT = 28;
/** Browsers cannot lay out an element much taller than this. */
const TALLEST = 8_000_000;

/** Maps between a scroll position and rows. Past the tallest element, a pixel covers several. */
export function viewportOf(total: number, visibleHeight: number) {
  const fullHeight = total * ROW_HEIGHT;
  const height = Math.min(fullHeight, TALLEST);
  const ratio = fullHeight > height ? (fullHeight - visibleHeight) / (height - visibleHeight) : 1;
  return {
    height,
    rowsAt(scrollTop: number) {
      const offset = Math.max(0, Math.min(scrollTop, height - visibleHeight)) * ratio;
      const first = Math.floor(offset / ROW_HEIGHT);
      const end = Math.min(total, Math.ceil((offset + visibleHeight) / ROW_HEIGHT) + 1);
      return { first, end, top: offset / ratio - (offset % ROW_HEIGHT) };
    },
    /** The nearest scroll position at which the row is wholly in view. */
    reveal(row: number, scrollTop: number) {
      const earliest = Math.ceil(((row + 1) * ROW_HEIGHT - visibleHeight) / ratio);
      return Math.min(Math.max(scrollTop, earliest), Math.floor((row * ROW_HEIGHT) / ratio));
    },
  };
}

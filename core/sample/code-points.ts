const SURROGATE_PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Twitter measures text, and places entities, in code points and not in UTF-16 units. */
export function countCodePoints(text: string): number {
  return text.length - (text.match(SURROGATE_PAIRS)?.length ?? 0);
}

export function firstCodePoints(text: string, count: number): string {
  let end = 0;
  for (let taken = 0; taken < count && end < text.length; taken++) {
    end += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
  }
  return text.slice(0, end);
}

export function countWords(text: string): number {
  return text.match(/\S+/g)?.length ?? 0;
}

/** In code points, as SQLite's `length` counts. */
export function countCharacters(text: string): number {
  return Array.from(text).length;
}

/** Only the posts of Twitter's first years have ids this short. */
const LONGEST_LOCAL_ID = 9;
const COMPARED_CHARACTERS = 24;

/** Whether the id may be one that each file counts from 1, and so means nothing in another. */
export function mayBeLocalId(id: string): boolean {
  return id.length <= LONGEST_LOCAL_ID;
}

/** Two sightings of one post begin alike, even if one is cut short or has been cleaned. */
export function areDifferentTexts(one: string | null, other: string | null): boolean {
  if (one === null || other === null) return false;
  const [a, b] = [one, other].map(opening);
  return !a.startsWith(b) && !b.startsWith(a);
}

function opening(text: string): string {
  const letters = text.replace(/^RT @\w+:|[^\p{L}\p{N}]/gu, '');
  return letters.toLowerCase().slice(0, COMPARED_CHARACTERS);
}

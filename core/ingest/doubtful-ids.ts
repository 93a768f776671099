import type { Sighting } from '../store/sighting.ts';
import type { KnownPost } from '../store/source-writer.ts';
import { formatTime } from '../store/time.ts';
import { printsAsDouble } from './fields/ids.ts';
import type { Doubt } from './formats/format.ts';

/** Only the posts of Twitter's first years have ids this short. Rows and accounts often do. */
const LONGEST_LOCAL_ID = 14;
const COMPARED_CHARACTERS = 24;

/** Why two posts might have this one id, if they might. */
export function doubtAbout(id: string, isGuessed: boolean): Doubt | null {
  if (id.endsWith('0') && printsAsDouble(id)) return 'ids-rounded';
  return isGuessed && id.length <= LONGEST_LOCAL_ID ? 'ids-reused' : null;
}

/** Two sightings of a post agree on its author and time, or at least on how its text begins. */
export function isAnotherPost(known: KnownPost, { author, content, createdAt }: Sighting): boolean {
  if (known.text === null || content.text === null) return false;
  const isSameMoment = createdAt !== null && formatTime(createdAt) === known.created_at;
  if (isSameMoment && author?.id === known.author_id) return false;
  const [one, other] = [known.text, content.text].map(opening);
  return !one.startsWith(other) && !other.startsWith(one);
}

function opening(text: string): string {
  const letters = text.replace(/^RT @\w+:|[^\p{L}\p{N}]/gu, '');
  return letters.toLowerCase().slice(0, COMPARED_CHARACTERS);
}

import { countCodePoints, firstCodePoints } from '../code-points.ts';
import type { Original, Part } from '../model.ts';

const CLASSIC_LIMIT = 140;

export function isLong(parts: readonly Part[]): boolean {
  return parts.reduce((sum, part) => sum + countCodePoints(part.text), 0) > CLASSIC_LIMIT;
}

/** What a long post shows outside its `extended_tweet`: its start, and a link to the rest. */
export function previewParts({ id, parts }: Original): Part[] {
  const short = `https://t.example/${id.slice(-7)}`;
  return [
    ...cut(parts, CLASSIC_LIMIT - short.length - 2),
    { kind: 'words', text: '… ' },
    { kind: 'link', text: short, target: `https://social.example/i/web/status/${id}` },
  ];
}

export function retweetParts({ author: { profile }, parts }: Original): Part[] {
  const whole: Part[] = [
    { kind: 'words', text: 'RT ' },
    { kind: 'mention', text: `@${profile.handle}`, profile },
    { kind: 'words', text: ': ' },
    ...parts,
  ];
  return isLong(whole) ? [...cut(whole, CLASSIC_LIMIT - 1), { kind: 'words', text: '…' }] : whole;
}

/** Words may be cut anywhere. An entity stays whole or goes. */
function cut(parts: readonly Part[], room: number): Part[] {
  const kept: Part[] = [];
  for (const part of parts) {
    const length = countCodePoints(part.text);
    if (length > room) {
      if (part.kind === 'words')
        kept.push({ kind: 'words', text: firstCodePoints(part.text, room) });
      break;
    }
    kept.push(part);
    room -= length;
  }
  return kept;
}

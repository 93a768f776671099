import type { ScreenName } from '../../core/contract/host.ts';
import type { FileGrant } from '../../core/contract/workspace.ts';

/** Where the user was, kept so that a reload or a new engine returns there. */
export interface Place {
  file: FileGrant;
  screen: ScreenName;
}

const KEY = 'place';

export function keepPlace(place: Place | null): void {
  sessionStorage.setItem(KEY, JSON.stringify(place));
}

export function lastPlace(): Place | null {
  return JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as Place | null;
}

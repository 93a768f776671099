/** Which runs of the list are chosen, by id, as a click or a key leaves them. */
export interface Choice {
  ids: number[];
  /** Where a range starts. */
  anchor: number | null;
  /** Where the keyboard is. */
  cursor: number | null;
}

export type Gesture = 'only' | 'toggle' | 'range' | 'move';

export const NO_CHOICE: Choice = { ids: [], anchor: null, cursor: null };

export function choose(choice: Choice, listed: number[], id: number, gesture: Gesture): Choice {
  if (gesture === 'move') return { ...choice, cursor: id };
  const start = listed.indexOf(choice.anchor ?? id);
  if (gesture === 'range' && start !== -1) {
    const end = listed.indexOf(id);
    const ids = listed.slice(Math.min(start, end), Math.max(start, end) + 1);
    return { ids, anchor: listed[start], cursor: id };
  }
  const others = gesture === 'toggle' ? choice.ids.filter((other) => other !== id) : [];
  const isDropped = gesture === 'toggle' && choice.ids.includes(id);
  return { ids: isDropped ? others : [...others, id], anchor: id, cursor: id };
}

/** Drops the runs that have left the list. If none remains, the one now in their place is chosen. */
export function carryOver(choice: Choice, before: number[], now: number[]): Choice {
  const present = new Set(now);
  const ids = choice.ids.filter((id) => present.has(id));
  if (ids.length > 0) {
    return { ...choice, ids, cursor: present.has(choice.cursor ?? -1) ? choice.cursor : ids[0] };
  }
  const place = before.findIndex((id) => choice.ids.includes(id));
  const next = before.slice(Math.max(0, place)).find((id) => place !== -1 && present.has(id));
  const id = next ?? now.at(place === -1 ? 0 : -1);
  return id === undefined ? NO_CHOICE : choose(choice, now, id, 'only');
}

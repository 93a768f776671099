import type { ImportOptions } from '../../contract/import-options.ts';
import { instantOf, isAmbiguous, writtenDate } from '../fields/times.ts';
import { chosenZone } from '../fields/zones.ts';
import { unwrap } from './values.ts';

/** Reads times by the user's choices. A date that could be two, with no order chosen, is `null`. */
export function timeReader({ dateOrder, timeZone }: ImportOptions) {
  const local = timeZone ? chosenZone(timeZone) : undefined;
  return (value: unknown): number | null => {
    const date = writtenDate(unwrap(value));
    if (!date || (!dateOrder && isAmbiguous(date))) return null;
    return instantOf(date, dateOrder ?? 'day-first', local);
  };
}

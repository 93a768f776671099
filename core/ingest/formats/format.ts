import type { Observation } from '../../store/sighting.ts';
import type { JsonObject } from '../json/values.ts';

export interface Format {
  name: string;
  /** Whether the record is one of this format's posts. */
  detects(record: JsonObject): boolean;
  /** Whether it is something else that the format is known to hold, and that is skipped. */
  isNotice(record: JsonObject): boolean;
  read(record: JsonObject, note: (doubt: Doubt) => void): Observation;
}

/** Something in a record that is read all the same, and earns the import a warning. */
export type Doubt = 'ids-rounded' | 'dates-unread' | 'text-garbled';

/** Rejects one record. The message is the reason given in the report. */
export class Unreadable extends Error {}

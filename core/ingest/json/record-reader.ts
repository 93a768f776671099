import type { Observation } from '../../store/sighting.ts';
import { InexactId } from './exact-id.ts';
import { timeOf } from '../fields/times.ts';
import type { Doubt } from '../formats/format.ts';
import { FORMATS } from '../formats/index.ts';
import { parseExactly } from './parse.ts';
import { isObject } from './values.ts';

export type Reading =
  | { kind: 'post'; format: string; observation: Observation }
  | { kind: 'notice' }
  | { kind: 'rejected'; reason: string };

/** Reads the JSON records of one source. */
export class RecordReader {
  /** A source that needs `parseExactly` once needs it often, and is then parsed only that way. */
  #exact = false;

  read(line: string, note: (doubt: Doubt) => void): Reading {
    // Lines taken out of an array keep their commas.
    const json = line.endsWith(',') ? line.slice(0, -1).trimEnd() : line;
    if (json[0] !== '{') return rejected('The line is not a JSON object.');
    try {
      return interpret(this.#exact ? parseExactly(json) : JSON.parse(json), note);
    } catch (error) {
      const needsCare = error instanceof InexactId || error instanceof SyntaxError;
      if (needsCare && !this.#exact) {
        this.#exact = true;
        return this.read(line, note);
      }
      if (error instanceof RangeError) return rejected('The record is too intricate to read.');
      if (!(error instanceof SyntaxError)) throw error;
      return rejected(
        json.endsWith('}') ? 'The line is not valid JSON.' : 'The record is cut off or unclosed.',
      );
    }
  }
}

function interpret(record: unknown, note: (doubt: Doubt) => void): Reading {
  const time = (value: unknown) => {
    const seconds = timeOf(value);
    if (seconds === null && value) note('dates-unread');
    return seconds;
  };
  if (isObject(record)) {
    const format = FORMATS.find((candidate) => candidate.detects(record));
    if (format) {
      return {
        kind: 'post',
        format: format.name,
        observation: format.read(record, { account: null, time }),
      };
    }
    if (FORMATS.some((candidate) => candidate.notice?.(record))) return { kind: 'notice' };
  }
  return rejected('The record is not a post in a format that Roost reads.');
}

function rejected(reason: string): Reading {
  return { kind: 'rejected', reason };
}

import { InexactId } from './exact-id.ts';
import { isTooDeep, parseExactly } from './parse.ts';

export interface Parsed {
  value: unknown;
  json: string;
  /** Whether no number in it can have been rounded. */
  isExact: boolean;
}

/** Parses the records of one file. */
export class Parser {
  /** A file that needs `parseExactly` once needs it often, and is then parsed only that way. */
  exact = false;

  /** Gives `null` for what is not JSON. */
  parse(bytes: Buffer): Parsed | null {
    const json = bytes.toString();
    const isExact = this.exact;
    const value = this.#valueOf(json);
    if (typeof value !== 'string') return value === undefined ? null : { value, json, isExact };

    // Collectors that pass the API's text through a JSON writer leave each record in quotes.
    const inner = value.startsWith('{') ? this.#valueOf(value) : undefined;
    const isRecord = inner !== undefined && !isTooDeep(value, inner);
    return isRecord ? { value: inner, json: value, isExact } : { value, json, isExact };
  }

  #valueOf(json: string): unknown {
    const value = this.exact ? undefined : attempt(JSON.parse, json);
    return value === undefined ? attempt(parseExactly, json) : value;
  }
}

/** Runs `read`, and runs it again on an exact parse if it meets a number that has been rounded. */
export function exactlyIfNeeded<Result>(
  parsed: Parsed,
  parser: Parser,
  read: (value: unknown) => Result,
): Result {
  try {
    return read(parsed.value);
  } catch (error) {
    if (!(error instanceof InexactId)) throw error;
    parser.exact = true;
    return read(parseExactly(parsed.json));
  }
}

function attempt(parse: (json: string) => unknown, json: string): unknown {
  try {
    return parse(json);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

import type { Fix } from './result.ts';

/**
 * - `usage`: the call itself is wrong, such as an unknown parameter.
 * - `input`: a file or workspace cannot be read or written.
 * - `unsuitable`: the data cannot support the analysis.
 * - `cancelled`: the user, or a newer request, ended the work.
 * - `crashed`: the process doing the work died.
 * - `internal`: a fault in Roost.
 */
export type ErrorCode = 'usage' | 'input' | 'unsuitable' | 'cancelled' | 'crashed' | 'internal';

/** The one shape in which a failure crosses a process boundary or reaches a user. */
export interface ErrorShape {
  code: ErrorCode;
  /** The cause, as a sentence. */
  message: string;
  /** The way out, as a sentence. */
  hint: string;
  fix?: Fix;
}

export class RoostError extends Error implements ErrorShape {
  readonly code: ErrorCode;
  readonly hint: string;
  readonly fix?: Fix;

  constructor(code: ErrorCode, message: string, hint: string, fix?: Fix) {
    super(message);
    this.code = code;
    this.hint = hint;
    this.fix = fix;
  }

  static from(shape: ErrorShape): RoostError {
    return new RoostError(shape.code, shape.message, shape.hint, shape.fix);
  }
}

export function cancelled(): RoostError {
  return new RoostError('cancelled', 'Cancelled.', 'Nothing was changed.');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toErrorShape(error: unknown): ErrorShape {
  if (error instanceof RoostError) {
    const { code, message, hint, fix } = error;
    return { code, message, hint, ...(fix && { fix }) };
  }
  return {
    code: 'internal',
    message: `Roost met a fault of its own: ${messageOf(error)}`,
    hint: 'Your workspace is unchanged. Try again, and report this message if it comes back.',
  };
}

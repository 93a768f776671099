import type { Format } from './format.ts';
import { twitterV1 } from './twitter-v1.ts';

/** The first to recognise a record reads it. */
export const FORMATS: readonly Format[] = [twitterV1];

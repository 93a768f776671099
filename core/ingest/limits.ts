export { MAX_COLUMNS } from '../contract/imports.ts';

export const MAX_RECORD_BYTES = 64 * 1024 * 1024;

/** How deep values may lie inside one another in a record. */
export const MAX_DEPTH = 256;

/** How many archives and compressions may lie around a file. */
export const MAX_LAYERS = 8;

/** How many rejected records a source's report lists. It counts them all. */
export const MAX_LISTED_REJECTIONS = 100;

/** After this many records with none recognised, a file is taken to hold no posts. */
export const MAX_UNRECOGNISED_AT_START = 10_000;

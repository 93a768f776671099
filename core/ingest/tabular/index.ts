export { readDelimited } from './delimited/read.ts';
export { readObjects } from './objects.ts';
export type { ObjectReader } from './objects.ts';
export { readParquet } from './parquet.ts';
export { readXlsx } from './xlsx/read.ts';

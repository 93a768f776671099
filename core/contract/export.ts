export const TABLE_FORMATS = ['csv', 'xlsx', 'parquet'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

/** Said wherever pseudonyms are offered. */
export const PSEUDONYM_WARNING =
  'Text stays word for word, so a search for it can still find its author.';

export interface Exported {
  rows: number;
  /** What the format's limits made Roost arrange differently. */
  notes?: string[];
}

/** Joins the cells that name one mark of a chart, so that each can be pseudonymised as a cell. */
export const LABEL_JOINT = '\u00a0·\u00a0';

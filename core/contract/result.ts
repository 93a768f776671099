import type { Params } from './parameters.ts';
import type { Table } from './table.ts';

/** Parameters that remove the cause of a warning or an error, offered as one click. */
export interface Fix {
  label: string;
  params: Params;
}

export interface Warning {
  code: string;
  message: string;
  fix?: Fix;
}

/** A metric that the data leaves undefined is `null`. */
export type Metrics = Record<string, number | null>;

export interface Result {
  /** The parameters as used, with every automatic choice made. */
  params: Params;
  tables: Record<string, Table>;
  metrics: Metrics;
  warnings: Warning[];
  /** What was fitted, as plain data, for an analysis whose model can score other rows. */
  model?: unknown;
}

/** A result without its rows. `tables` maps names to row counts. */
export interface RunSummary {
  analysis: string;
  params: Params;
  metrics: Metrics;
  warnings: Warning[];
  tables: Record<string, number>;
  seconds: number;
}

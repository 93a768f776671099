import type { Parameter, Scalar } from './parameters.ts';
import type { Cell } from './table.ts';

export type ColumnKind = 'text' | 'number' | 'tokens' | 'vector';

export interface ColumnInfo {
  name: string;
  kind: ColumnKind;
}

/** A column of a source, as its first rows show it. */
export interface SourceColumn extends ColumnInfo {
  /** How many rows have a value, and how many different values there are among them. */
  filled: number;
  distinct: number;
}

export type StageParams = Record<string, Scalar | string[]>;

/** One stage in a recipe: its name, and those of its parameters that are not at their defaults. */
export type StageConfig = { stage: string } & StageParams;

/** `stage` is a place in the list of stages, from 0. */
export type GridAxis = { stage: number; param: string; values: Scalar[] };

export type StageFamily =
  'Text' | 'Columns' | 'Vectors' | 'Regression' | 'Classification' | 'Clustering';

/** The plain-data half of a stage. Forms, checks and the reference page all come from it. */
export interface StageSpec {
  /** Spark ML's, where Spark has the stage. */
  name: string;
  label: string;
  family: StageFamily;
  summary: string;
  /** False for a stage that only Roost has. */
  inSpark: boolean;
  parameters: Record<string, Parameter>;
  /** The parameters that name a column, or a list of columns, to read, with the kinds allowed. */
  inputs: Record<string, ColumnKind[]>;
  /** The parameters that name a column to add. */
  outputs: Record<string, ColumnKind>;
}

/** The first rows after some stages, with tokens and vectors written out in short. */
export interface StagePreview {
  columns: ColumnInfo[];
  rows: Cell[][];
}

export interface SavedModel {
  name: string;
  /** The analysis that fitted it. */
  analysis: string;
  stages: string[];
  /** The columns that it needs of any data it scores. */
  inputs: ColumnInfo[];
  metrics: Record<string, number | null>;
  savedAt: string;
}

/** Why a text got its label. */
export interface Explanation {
  predicted: string;
  probabilities: { label: string; probability: number }[];
  /** The whole text in order. A weight above 0 speaks for the predicted label, and below 0 against. */
  pieces: { text: string; weight: number }[];
}

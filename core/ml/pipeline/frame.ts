/** Sparse rows. Row r is entries `offsets[r] … offsets[r + 1]`, with `indices` ascending. */
export interface Matrix {
  width: number;
  offsets: Uint32Array;
  indices: Uint32Array;
  values: Float64Array | Float32Array;
}

/** Row r is `ids[offsets[r] … offsets[r + 1]]`, each a place in `terms`. */
export interface Tokens {
  terms: string[];
  offsets: Uint32Array;
  ids: Uint32Array;
}

export interface TextColumn {
  kind: 'text';
  values: (string | null)[];
}

export interface NumberColumn {
  kind: 'number';
  /** NaN is missing. */
  values: Float64Array;
  /** What each value stands for, in a column of indexed labels or of predictions of them. */
  labels?: string[];
}

export interface TokensColumn extends Tokens {
  kind: 'tokens';
}

export interface VectorColumn extends Matrix {
  kind: 'vector';
  /** Of each feature, where known. */
  names?: (string | undefined)[];
  /** The labels of each feature that is a category, by its place. Trees split these by subsets. */
  categories?: Record<number, string[] | undefined>;
}

export type FrameColumn = TextColumn | NumberColumn | TokensColumn | VectorColumn;

/** Columns of equal length. No stage changes the frame or the columns that it is given. */
export interface Frame {
  /** Each row's number in the source, which shows what a stage has dropped. */
  rows: Uint32Array;
  columns: ReadonlyMap<string, FrameColumn>;
}

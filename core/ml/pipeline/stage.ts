import type { StageSpec } from '../../contract/pipeline.ts';
import type { Warning } from '../../contract/result.ts';
import type { Table } from '../../contract/table.ts';
import type { Random } from '../random.ts';
import type { Frame, FrameColumn } from './frame.ts';

export interface StageContext {
  random: Random;
  /** The share of this stage's work that is done. It may throw to cancel, so call it often. */
  progress: (fraction: number) => void;
  /** The objective after each iteration, tree or epoch. It may throw too. */
  loss: (iteration: number, value: number) => void;
  warn(warning: Warning): void;
  /** Evaluates an SQLite expression on each row's text and number columns. */
  evaluate(expression: string, frame: Frame): FrameColumn;
}

/**
 * `params` has every parameter, checked against the spec. A model is plain data (objects, arrays,
 * typed arrays, text and numbers), so that it can be stored or sent to another thread.
 */
export interface Stage<Params = never, Model = unknown> {
  spec: StageSpec;
  /** Absent from a stage that learns nothing, whose model is `null`. */
  fit?(frame: Frame, params: Params, context: StageContext): Model;
  transform(frame: Frame, params: Params, model: Model, context: StageContext): Frame;
  /** What was learnt, as tables of a result. */
  describe?(model: Model, params: Params): Record<string, Table>;
  /**
   * Roughly the most bytes that fitting takes beyond its input, and the shape of what it adds. Absent
   * from a stage that takes little and whose output is like its input.
   */
  cost?(params: Params, input: Shape): { bytes: number; output?: Partial<Shape> };
}

export interface Shape {
  rows: number;
  /** The features of a vector, or the distinct terms of tokens. */
  width: number;
  /** The stored entries, or tokens, of all rows. */
  entries: number;
  classes: number;
}

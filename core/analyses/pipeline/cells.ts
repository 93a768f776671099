import type { ColumnKind } from '../../contract/pipeline.ts';
import type { NumberColumn, TextColumn } from '../../ml/pipeline/frame.ts';

export type SqlValue = string | number | bigint | Buffer | null;

/**
 * Numbers if every value is one, and else text, which keeps a long id exact. Where `kind` asks for
 * numbers, text that is no number is missing.
 */
export function columnFrom(values: SqlValue[], kind?: ColumnKind): TextColumn | NumberColumn {
  if (kind ? kind === 'number' : values.every(isNumeric)) {
    return { kind: 'number', values: Float64Array.from(values, toNumber) };
  }
  return { kind: 'text', values: values.map(toText) };
}

function isNumeric(value: SqlValue): boolean {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value));
  return value === null || typeof value === 'number';
}

function toNumber(value: SqlValue): number {
  if (value === null || (typeof value === 'string' && value.trim() === '')) return NaN;
  return Number.isFinite(Number(value)) ? Number(value) : NaN;
}

function toText(value: SqlValue): string | null {
  if (value === null) return null;
  return Buffer.isBuffer(value) ? value.toString('hex') : String(value);
}

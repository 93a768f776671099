import type { Recipe } from '../../contract/analysis.ts';
import { LABEL_JOINT } from '../../contract/export.ts';
import type { ParamValue } from '../../contract/parameters.ts';
import type { RunSummary } from '../../contract/result.ts';
import type { ExactCell } from '../../contract/table.ts';
import { Aliases } from './aliases.ts';
import { cellHider, hideValue } from './cells.ts';
import type { Known } from './known.ts';
import { hideInSql } from './sql.ts';
import { hideInText } from './text.ts';

/** How many rows are looked at to tell what each column holds. */
const SURVEYED = 1000;
const NAMES_NODES = new Set(['user', 'from', 'to', 'landmarks']);
const HOLDS_SQL = new Set(['source', 'testSource', 'expression', 'statement']);

/** Replaces ids, handles and names with keyed hashes, wherever they stand. */
export class Pseudonymiser {
  readonly #aliases: Aliases;

  constructor(key: Uint8Array, known: Known) {
    this.#aliases = new Aliases(key, known);
  }

  /** A post, a sentence, a title or a column's name. */
  text(text: string): string {
    return hideInText(text, this.#aliases);
  }

  /** The rows of any table, as they come. Pass the names of its columns through `text` too. */
  *rows(columns: string[], rows: Iterable<ExactCell[]>): Generator<ExactCell[]> {
    const first: ExactCell[][] = [];
    let hide: ((row: ExactCell[]) => ExactCell[]) | undefined;
    for (const row of rows) {
      if (hide) yield hide(row);
      else if (first.push(row) === SURVEYED) yield* first.map((hide = this.#hider(columns, first)));
    }
    if (!hide) yield* first.map(this.#hider(columns, first));
  }

  /** Labels that belong together, as on one axis. Some may have been cut short with "…". */
  labels(labels: string[]): string[] {
    const parts = labels.map((label) => label.split(LABEL_JOINT));
    const width = parts.reduce((most, { length }) => Math.max(most, length), 0);
    const columns = Array.from({ length: width }, (_, column) =>
      this.#labelsOfColumn(parts.map((cells) => cells.at(column) ?? '')),
    );
    return parts.map((cells, at) =>
      cells.map((_, column) => columns[column][at]).join(LABEL_JOINT),
    );
  }

  /** A condition or a query. It no longer finds the rows that it named. */
  sql(sql: string): string {
    return hideInSql(sql, this.#aliases);
  }

  recipe<Given extends Recipe>(recipe: Given): Given {
    const where = recipe.where && this.sql(recipe.where);
    return { ...recipe, params: this.#params(recipe.params), ...(where && { where }) };
  }

  /** A warning's fix may name accounts too. */
  summary<Given extends Recipe & Pick<RunSummary, 'warnings'>>(summary: Given): Given {
    // A warning quotes a node as it was given, which may be too short to be known in other text.
    const nodes = new Set([...NAMES_NODES].flatMap((name): unknown => summary.params[name]));
    const hide = (message: string) =>
      message
        .split('"')
        .map((part) => (nodes.has(part) ? this.#aliases.id(part) : this.text(part)))
        .join('"');
    const warnings = summary.warnings.map(({ code, message, fix }) => ({
      code,
      message: hide(message),
      ...(fix && { fix: { label: this.text(fix.label), params: this.#params(fix.params) } }),
    }));
    return { ...this.recipe(summary), warnings };
  }

  #hider(columns: string[], first: ExactCell[][]) {
    const hiders = columns.map((column, at) => {
      const cells = first.map((row) => row[at]);
      return cellHider(column, columns, cells, this.#aliases);
    });
    return (row: ExactCell[]) => row.map((cell, at) => hiders[at](cell));
  }

  #labelsOfColumn(labels: string[]): string[] {
    const bare = labels.map((label) => [
      label
        .replace(/^[\d,]+$/, (number) => number.replaceAll(',', ''))
        .replace(/[\u2066-\u2069]/g, ''),
    ]);
    return Array.from(this.rows(['label'], bare), ([hidden], at) => {
      const whole = this.#withoutStump(String(hidden));
      return whole === bare[at][0] ? labels[at] : whole;
    });
  }

  #withoutStump(label: string): string {
    if (!label.endsWith('…')) return label;
    for (const { index } of label.matchAll(/(?<![\p{L}\p{N}_])[\p{L}\p{N}_]/gu)) {
      const stump = label.slice(index, -1);
      if (/^\d{6,}$/.test(stump) || this.#aliases.known.isStump(stump)) {
        return `${label.slice(0, index)}…`;
      }
    }
    return label;
  }

  #params<Values extends Record<string, ParamValue>>(params: Values): Values {
    const hide = (name: string, value: unknown): unknown => {
      if (Array.isArray(value)) return value.map((item) => hide(name, item));
      if (typeof value === 'object' && value !== null) return this.#params(value as Values);
      if (typeof value !== 'string') return value;
      if (HOLDS_SQL.has(name)) return this.sql(value);
      const isNode = NAMES_NODES.has(name);
      return isNode ? this.#aliases.id(value) : hideValue(value, this.#aliases);
    };
    const entries = Object.entries(params).map(([name, value]) => [name, hide(name, value)]);
    return Object.fromEntries(entries) as Values;
  }
}

import type { Warning } from '../result.ts';
import type { NewRun } from './stored-run.ts';

export interface MetricChange {
  name: string;
  /** `null` where a run has no value for it. */
  before: number | null;
  after: number | null;
  isSame: boolean;
}

export interface Outcomes {
  /** Every metric of either run. */
  metrics: MetricChange[];
  /** The tables whose size or content differs. */
  tables: { name: string; before: number | null; after: number | null }[];
  newWarnings: Warning[];
  goneWarnings: Warning[];
  /** Whether the metrics and the tables are. */
  isSame: boolean;
}

type Outcome = Pick<NewRun, 'metrics' | 'tables' | 'warnings'>;

export function compareOutcomes(first: Outcome, second: Outcome): Outcomes {
  const metrics = Object.keys({ ...first.metrics, ...second.metrics }).map((name) => {
    const [before, after] = [first, second].map((run) => run.metrics[name] ?? null);
    return { name, before, after, isSame: before === after };
  });
  const names = new Set([...first.tables, ...second.tables].map(({ name }) => name));
  const tables = [...names].flatMap((name) => {
    const [one, other] = [first, second].map((run) => run.tables.find((it) => it.name === name));
    if (one?.rows === other?.rows && one?.checksum === other?.checksum) return [];
    return { name, before: one?.rows ?? null, after: other?.rows ?? null };
  });
  const onlyIn = (run: Outcome, other: Outcome) =>
    run.warnings.filter(({ code }) => !other.warnings.some((warning) => warning.code === code));
  return {
    metrics,
    tables,
    newWarnings: onlyIn(second, first),
    goneWarnings: onlyIn(first, second),
    isSame: tables.length === 0 && metrics.every(({ isSame }) => isSame),
  };
}

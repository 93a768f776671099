import type { LiveEvent, ReportProgress } from '../../contract/progress.ts';
import type { Warning } from '../../contract/result.ts';
import type { PipelineContext } from '../../ml/pipeline/fit.ts';
import type { Selection } from '../../store/selection.ts';
import type { Context } from '../descriptor.ts';
import { evaluateSql } from './evaluate-sql.ts';

export interface RecordingContext extends PipelineContext {
  /** Each said once. */
  warnings: Warning[];
  /** Every live event so far, as `lossTable` takes them. */
  events: LiveEvent[];
}

export function pipelineContext(_data: Selection, { random, progress }: Context): RecordingContext {
  const warnings: Warning[] = [];
  const events: LiveEvent[] = [];
  return {
    random,
    progress(label, fraction, event) {
      if (event) events.push(event);
      progress(label, fraction, event);
    },
    warn(warning) {
      if (!warnings.some(({ message }) => message === warning.message)) warnings.push(warning);
    },
    evaluate: evaluateSql,
    warnings,
    events,
  };
}

/** The same context for a part of the job: its progress from 0 to 1 shows as `from` to `to`. */
export function during<Whole extends { progress: ReportProgress }>(
  context: Whole,
  from: number,
  to: number,
): Whole {
  const progress: ReportProgress = (label, fraction, event) => {
    context.progress(label, fraction === null ? null : from + fraction * (to - from), event);
  };
  return { ...context, progress };
}

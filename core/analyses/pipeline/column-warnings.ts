import type { StageConfig } from '../../contract/pipeline.ts';
import type { Warning } from '../../contract/result.ts';
import type { Frame } from '../../ml/pipeline/frame.ts';
import { ancestorsOf } from '../../ml/pipeline/plan.ts';
import type { Task } from '../../ml/pipeline/task.ts';
import { meanOf } from '../../ml/evaluate/regression.ts';

const ID_NAME = /^(id|retweet_of|reply_to|quote_of)$|[_ ]id(_str)?$/i;
const CAMEL_ID = /[a-z]I[dD]$/;
/** A feature whose correlation with the target is beyond this is most likely a copy of it. */
const TOO_CLOSE = 0.999;

/** What is doubtful in the choice of target and features. `frame` has been through the stages. */
export function columnWarnings(
  task: Task,
  configs: StageConfig[],
  source: string[],
  frame: Frame,
): Warning[] {
  const features = ancestorsOf(configs.slice(0, task.place), source, [task.features]);
  const warnings = features.filter(isId).map((name) => ({
    code: 'id-as-feature',
    message: `The feature ${name} is an id. It names something and measures nothing.`,
  }));
  const { answer } = task;
  if (answer === null) return warnings;
  if (isId(answer)) {
    const message =
      `The target ${answer} is an id. It names something and measures ` +
      `nothing, so the scores mean little.`;
    warnings.push({ code: 'id-as-target', message });
  }
  const copy = features.find((name) => Math.abs(correlation(frame, name, answer)) > TOO_CLOSE);
  const label = String(configs[task.place].labelCol);
  if (features.includes(answer) || features.includes(label)) {
    const message = `The features are made from the target, ${answer}, so the scores are too good.`;
    warnings.push({ code: 'leakage', message });
  } else if (copy !== undefined) {
    const message =
      `The feature ${copy} is all but a copy of the target, ` +
      `${answer}, so the scores may be too good.`;
    warnings.push({ code: 'leakage', message });
  }
  return warnings;
}

function isId(name: string): boolean {
  return ID_NAME.test(name) || CAMEL_ID.test(name);
}

/** Pearson's, over the rows that have both. NaN if it is undefined, or rests on a few rows. */
function correlation({ columns }: Frame, first: string, second: string): number {
  const [a, b] = [columns.get(first), columns.get(second)];
  if (a?.kind !== 'number' || b?.kind !== 'number') return NaN;
  const hasBoth = (_: number, row: number) => !Number.isNaN(a.values[row] + b.values[row]);
  const [x, y] = [a.values.filter(hasBoth), b.values.filter(hasBoth)].map((values) => {
    const mean = meanOf(values);
    return values.map((value) => value - mean);
  });
  const dot = (u: Float64Array, v: Float64Array) =>
    u.reduce((sum, one, at) => sum + one * v[at], 0);
  return x.length < 10 ? NaN : dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

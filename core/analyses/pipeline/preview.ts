import { DEFAULT_SEED } from '../../contract/parameters.ts';
import type { StageConfig, StagePreview } from '../../contract/pipeline.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import { rowsOf } from '../../contract/table.ts';
import { takeRows } from '../../ml/pipeline/columns.ts';
import { fitPipeline } from '../../ml/pipeline/fit.ts';
import { taskOf } from '../../ml/pipeline/task.ts';
import { seededRandom } from '../../ml/random.ts';
import type { Selection } from '../../store/selection.ts';
import { pipelineContext } from './context.ts';
import { readForPipeline } from './prepare.ts';
import { columnsOfFrame, plainValues } from './rows.ts';
import { shownValues } from './show.ts';
import { FIRST_ROWS } from './source.ts';

const SHOWN_ROWS = 20;

export function previewPipeline(
  data: Selection,
  source: string | null,
  stages: StageConfig[],
  progress: ReportProgress,
): StagePreview {
  const plan = { source, stages, testSource: null, target: null, grid: [] };
  const { rows, points } = readForPipeline(data, plan, FIRST_ROWS);
  const [{ configs }] = points;
  const answers = plainValues(rows.frame.columns.get(taskOf(configs)?.answer ?? ''));
  const labelled = Uint32Array.from(rows.frame.rows.keys()).filter((row) => answers[row] !== null);
  const context = pipelineContext(data, { random: seededRandom(DEFAULT_SEED), progress });
  const { frame } = fitPipeline(takeRows(rows.frame, labelled), configs, context);
  const first = takeRows(frame, Uint32Array.from(frame.rows.subarray(0, SHOWN_ROWS).keys()));
  const table = [...first.columns].map(([name, column]) => ({ name, values: shownValues(column) }));
  return { columns: columnsOfFrame(first), rows: [...rowsOf(table)] };
}

import { pipelineSpec } from '../../core/contract/analyses/pipeline.ts';
import type { PipelineParams } from '../../core/contract/analyses/pipeline.ts';
import { scoreSpec } from '../../core/contract/analyses/score.ts';
import { resolveParams } from '../../core/contract/analysis.ts';
import type { ColumnInfo, SourceColumn, StageSpec } from '../../core/contract/pipeline.ts';
import type { Workspace } from '../../core/contract/workspace.ts';
import { checkPipeline } from '../../core/ml/pipeline/check.ts';
import type { StageCheck } from '../../core/ml/pipeline/check.ts';
import type { Query } from '../engine/query.svelte.ts';
import { LiveRun } from '../models/live-run.svelte.ts';
import { sourceColumns } from '../models/source-columns.svelte.ts';
import { takeRecipes } from '../models/take-recipe.svelte.ts';
import { restoreParams } from '../state/restore-params.ts';
import { savedState } from '../state/saved-state.ts';
import { Undoable } from '../state/undoable.svelte.ts';
import { insertStage, moveStage, removeStage, setParam, specOf, wiredStage } from './edits.ts';

/** The pipeline being built, and its latest run. Make one while a component starts. */
export class Draft {
  readonly history = new Undoable(soundParams(savedState.read('pipelines').params));
  readonly live = new LiveRun();
  readonly columns: Query<SourceColumn[]>;
  view: 'stages' | 'result' = $state('stages');
  #place = $state(Infinity);
  readonly #workspace: () => Workspace;

  /** One for each stage, and one more whose columns are those after the last. */
  readonly checks: StageCheck[] = $derived.by(() => {
    const { stages, grid } = this.params;
    const columns = this.columns.loading ? null : this.columns.value;
    const tried = stages.map((config, place) => {
      const axes = grid.filter(({ stage }) => stage === place);
      return {
        ...config,
        ...Object.fromEntries(axes.map(({ param, values }) => [param, values[0]])),
      };
    });
    const checks = checkPipeline(columns ?? [], [...tried, { stage: '' }]);
    return checks.map((check, at) =>
      columns && at < stages.length ? check : { ...check, problems: [] },
    );
  });

  constructor(workspace: () => Workspace) {
    this.#workspace = workspace;
    this.columns = sourceColumns(workspace, () => this.params.source);
    $effect(() => savedState.write('pipelines', { params: this.params }));
    takeRecipes([pipelineSpec.name, scoreSpec.name], ({ analysis, params }) => {
      this.view = 'result';
      if (analysis === pipelineSpec.name) this.run(soundParams(params));
      else void this.live.start({ analysis, params });
    });
  }

  get params(): PipelineParams {
    return this.history.current;
  }

  /** The stage in the form, or -1 for the source. */
  get place(): number {
    return Math.min(this.#place, this.params.stages.length - 1);
  }

  set place(place: number) {
    this.#place = place;
  }

  get firstFault(): number {
    return this.checks.findIndex(({ problems }) => problems.length > 0);
  }

  readonly change = (next: Partial<PipelineParams>) => this.history.set(next);

  /** A preset with no source of its own takes the table that suits it best. */
  startFrom(preset: string | null): void {
    const params = resolveParams(
      pipelineSpec,
      preset === null ? {} : pipelineSpec.presets[preset].params,
    );
    this.change({ ...params, source: params.source ?? this.#sourceFor(params) });
    this.place = Infinity;
    this.view = 'stages';
  }

  add(spec: StageSpec): void {
    const place = this.place + 1;
    const config = wiredStage(spec, this.checks[place].columnsBefore, this.columns.value ?? []);
    this.change(insertStage(this.params, place, config));
    this.place = place;
  }

  /** A classifier reads numbers, so a column of text gets a StringIndexer before it. */
  labelWithText(place: number, inputCol: string): void {
    const outputCol = `${inputCol}_index`;
    const pointed = setParam(this.params, place, 'labelCol', outputCol);
    this.change(insertStage(pointed, place, { stage: 'StringIndexer', inputCol, outputCol }));
    this.place = place + 1;
  }

  move(from: number, to: number): void {
    if (to < 0 || to >= this.params.stages.length) return;
    this.change(moveStage(this.params, from, to));
    this.place = to;
  }

  remove(place: number): void {
    this.change(removeStage(this.params, place));
  }

  readonly run = (fix: Partial<PipelineParams> = {}) => {
    this.change(fix);
    this.view = 'result';
    void this.live.start({ analysis: pipelineSpec.name, params: this.params });
  };

  score(model: string, source: string | null): void {
    this.view = 'result';
    void this.live.start({ analysis: scoreSpec.name, params: { model, source } });
  }

  #sourceFor({ stages }: PipelineParams): string | null {
    const { source } = this.params;
    const { tables } = this.#workspace();
    const lacking = (names: string[]) => {
      const columns = names.map((name): ColumnInfo => ({ name, kind: 'text' }));
      return checkPipeline(columns, stages).flatMap(({ problems }) => problems).length;
    };
    const ranked = tables
      .map(({ name, columns }) => ({ name, faults: lacking(columns) }))
      .filter(({ faults }) => faults < lacking([]))
      .sort((a, b) => a.faults - b.faults || Number(b.name === source) - Number(a.name === source));
    const isOwn = tables.some(({ name }) => name === source);
    return ranked.at(0)?.name ?? (isOwn ? source : null);
  }
}

function soundParams(given: unknown): PipelineParams {
  const params = restoreParams(pipelineSpec, given);
  const isSound =
    params.stages.every(specOf) &&
    params.grid.every(({ stage, param, values }) => {
      const config = params.stages.find((_, place) => place === stage);
      return (
        config && Object.hasOwn(specOf(config)?.parameters ?? {}, param) && Array.isArray(values)
      );
    });
  return isSound ? params : { ...params, stages: [], grid: [] };
}

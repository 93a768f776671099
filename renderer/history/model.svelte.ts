import { untrack } from 'svelte';
import { judgeRerun } from '../../core/contract/history/comparison.ts';
import type { ListedRun, StoredRun } from '../../core/contract/history/stored-run.ts';
import { countOf } from '../../core/contract/words.ts';
import { engine } from '../engine/client.svelte.ts';
import { Query } from '../engine/query.svelte.ts';
import { app } from '../state/app.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { carryOver, choose, NO_CHOICE } from './choice.ts';
import type { Gesture } from './choice.ts';
import { recording } from './record.svelte.ts';

export interface Verdict {
  isSame: boolean;
  verdict: string;
  /** The run that the rerun became, unless it only repeated this one. */
  keptAs: number | null;
}

/** The list of runs, which of them are chosen, and what is being done to them. */
export class HistoryModel {
  /** Only the runs of this analysis are listed, unless it is ''. */
  analysis = $state('');
  choice = $state.raw(NO_CHOICE);
  /** By the id of the run that was rerun. */
  reruns: Record<number, Verdict | 'running' | undefined> = $state.raw({});
  /** Changes whenever the history, or what its runs could read, may have. */
  revision = $state(0);
  /** Until the user chooses, the latest run is shown. */
  #followsLatest = true;

  readonly list = new Query((signal) =>
    this.revision > 0 ? engine.request('history.list', {}, signal) : null,
  );
  readonly all = $derived(this.list.value?.runs ?? []);
  readonly shown = $derived(this.all.filter((run) => [run.analysis, ''].includes(this.analysis)));
  readonly #ids = $derived(this.shown.map(({ id }) => id));
  /** The earliest first. */
  readonly chosen: ListedRun[] = $derived.by(() => {
    const isChosen = Object.fromEntries(this.choice.ids.map((id) => [id, true]));
    return this.shown.filter(({ id }) => isChosen[id]).sort((one, other) => one.id - other.id);
  });

  constructor() {
    const underWay = $derived(
      recording.waiting + engine.jobs.filter(({ request }) => request === 'analysis.run').length,
    );
    const occasion = $derived(app.screen === 'history' ? underWay : null);
    $effect(() => {
      if (occasion !== null) untrack(this.refresh);
    });

    let before: number[] = [];
    $effect.pre(() => {
      const now = this.#ids;
      untrack(() => {
        if (now.length === 0 && this.list.value) this.analysis = '';
        this.choice = carryOver(this.#followsLatest ? NO_CHOICE : this.choice, before, now);
      });
      before = now;
    });
  }

  readonly refresh = (): void => {
    this.revision++;
  };

  choose(id: number, gesture: Gesture): void {
    this.#followsLatest = false;
    this.choice = choose(this.choice, this.#ids, id, gesture);
  }

  chooseAll(ids = this.#ids): void {
    this.#followsLatest = false;
    this.choice = { ...this.choice, ids };
  }

  filter(analysis: string): void {
    this.#followsLatest = true;
    this.analysis = analysis;
  }

  async rerun(stored: StoredRun): Promise<void> {
    const note = (state: Verdict | 'running' | undefined) => {
      this.reruns = { ...this.reruns, [stored.id]: state };
    };
    this.#followsLatest = false;
    note('running');
    try {
      const { id, run } = await engine.request('history.rerun', { id: stored.id });
      note({ ...judgeRerun(stored, run), keptAs: id === stored.id ? null : id });
    } catch (error) {
      note(undefined);
      notices.fail(error);
    }
    this.refresh();
  }

  async delete(ids: number[]): Promise<void> {
    try {
      await engine.request('history.delete', { ids });
      notices.confirm(`Deleted ${countOf(ids.length, 'run')}`);
    } catch (error) {
      notices.fail(error);
    }
    this.refresh();
  }
}

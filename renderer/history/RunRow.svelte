<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { capitalised, keyMetrics } from '../../core/contract/history/naming.ts';
  import type { ListedRun } from '../../core/contract/history/stored-run.ts';
  import { countOf } from '../../core/contract/words.ts';
  import { formatRunTime } from './times.ts';

  let { run, isChosen }: { run: ListedRun; isChosen: boolean } = $props();
</script>

<span class="tick" data-tick aria-hidden="true">
  <span class:isChosen>
    {#if isChosen}<Check size={11} strokeWidth={3} />{/if}
  </span>
</span>
<div class="lines grow">
  <div class="row">
    <strong class="clipped">{capitalised(run.analysis)}</strong>
    <span class="soft small fixed">Run {run.id}</span>
    <span class="grow"></span>
    <time class="soft small fixed" datetime={run.ranAt}>{formatRunTime(run.ranAt, 'short')}</time>
  </div>
  <div class="row small">
    <span class="clipped grow">{capitalised(keyMetrics(run.analysis, run.metrics))}</span>
    {#if run.warnings > 0}
      <span class="warnings row fixed" role="img" aria-label={countOf(run.warnings, 'warning')}>
        <TriangleAlert size={12} />{run.warnings}
      </span>
    {/if}
  </div>
  <div class="row soft small"><bdi class="clipped">{run.selection}</bdi></div>
</div>

<style>
  .tick {
    flex: none;
    padding: 11px 10px 0 var(--space-3);
  }
  .tick span {
    display: grid;
    place-content: center;
    width: 14px;
    height: 14px;
    border: 1px solid var(--ink-soft);
    border-radius: 3px;
  }
  .tick .isChosen {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  .lines {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 2px;
  }
  strong {
    font-weight: 600;
  }
  .fixed {
    flex: none;
  }
  .warnings {
    gap: var(--space-1);
    color: var(--caution);
  }
</style>

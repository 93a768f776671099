<script lang="ts">
  import { formatPercent } from '../../core/contract/words.ts';
  import { engine } from '../engine/client.svelte.ts';
  import type { Job } from '../engine/client.svelte.ts';

  let { job }: { job: Job } = $props();

  function timeLeft({ fraction, startedAt }: Job): string {
    const elapsed = (performance.now() - startedAt) / 1000;
    if (fraction === null) return '';
    if (fraction < 0.02 || elapsed < 1) return formatPercent(Math.round(fraction * 100) / 100);
    const left = (elapsed * (1 - fraction)) / fraction;
    return left < 90 ? `${Math.ceil(left)} s left` : `${Math.round(left / 60)} min left`;
  }
</script>

<div class="row small" role="group" aria-label="Running job">
  <span class="clipped">{job.label}</span>
  <span
    class="track"
    role="progressbar"
    aria-label={job.label}
    aria-valuenow={job.fraction === null ? undefined : Math.round(job.fraction * 100)}
  >
    <span class="fill" style:width="{(job.fraction ?? 0.04) * 100}%"></span>
  </span>
  <span class="left soft figures">{timeLeft(job)}</span>
  <button class="link" onclick={() => engine.cancel(job.id)}>Cancel</button>
</div>

<style>
  .track {
    flex: none;
    width: 120px;
    height: var(--space-1);
    border-radius: 2px;
    background: var(--line-strong);
    overflow: hidden;
  }
  .fill {
    display: block;
    height: 100%;
    background: var(--accent);
  }
  .left {
    flex: none;
    width: 64px;
  }
</style>

<script lang="ts">
  import type { LiveRun } from './live-run.svelte.ts';

  interface Props {
    live: LiveRun;
    label: string;
    params: object;
    disabled?: boolean;
    onrun: () => void;
  }
  let { live, label, params, disabled = false, onrun }: Props = $props();

  const isCurrent = $derived(live.run !== null && live.isOf(params));
</script>

{#if live.isRunning}
  <button class="button large" onclick={live.cancel}>Stop</button>
{:else}
  <button class="button large" class:primary={!isCurrent} {disabled} onclick={onrun}>
    {label}
  </button>
{/if}
{#if live.run && !isCurrent}
  <p class="soft small" role="status">The result shown is of earlier settings.</p>
{/if}

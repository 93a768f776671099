<script lang="ts">
  import MonitorX from '@lucide/svelte/icons/monitor-x';
  import { formatPercent } from '../../core/contract/words.ts';
  import Legend from '../charts/Legend.svelte';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import type { Explorer } from './explorer.svelte.ts';
  import { hasWebGl } from './graph-view.ts';
  import GraphCanvas from './GraphCanvas.svelte';
  import { LiveLayout } from './live-layout.svelte.ts';

  let { explorer }: { explorer: Explorer } = $props();

  const canDraw = hasWebGl();
  const layout = canDraw ? new LiveLayout(() => explorer.layoutOrder) : null;
</script>

{#if !layout}
  <Message
    icon={MonitorX}
    title="The graph cannot be drawn here, since WebGL is not available."
    hint="The tables, the search and the exports still work."
  />
{:else if layout.error}
  <Failure error={layout.error} />
{:else if !layout.current}
  <Loading label="Laying out the graph" />
{:else}
  {@const { progress, positions } = layout.current}
  <div class="canvas" aria-busy={progress < 1}>
    <GraphCanvas
      scene={explorer.scene}
      {positions}
      highlight={explorer.highlight}
      framed={explorer.framed}
      hover={(node) => (explorer.hovered = node)}
      pick={(node) => (explorer.selected = node)}
    />
    {#if progress < 1}
      <p class="soft small" role="status">Settling, {formatPercent(Math.max(0.1, progress))}</p>
    {/if}
  </div>
  <footer><Legend entries={explorer.legend} /></footer>
{/if}

<style>
  .canvas {
    position: relative;
    flex: 1;
    border-top: 1px solid var(--line);
  }
  p {
    position: absolute;
    top: var(--space-2);
    left: var(--space-4);
  }
  footer {
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--line);
  }
</style>

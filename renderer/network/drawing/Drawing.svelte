<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import Minimize2 from '@lucide/svelte/icons/minimize-2';
  import MonitorX from '@lucide/svelte/icons/monitor-x';
  import { untrack } from 'svelte';
  import { valueText } from '../../../core/contract/parameters.ts';
  import { countOf, formatCount, formatPercent } from '../../../core/contract/words.ts';
  import { pictureExports } from '../../charts/picture.ts';
  import { formatMoment } from '../../components/dates.ts';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import Failure from '../../components/Failure.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import Loading from '../../components/Loading.svelte';
  import Message from '../../components/Message.svelte';
  import Panel from '../../components/Panel.svelte';
  import TimeBrush from '../controls/TimeBrush.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import { NO_FILTERS } from '../model/filters.ts';
  import { graphExports } from './exports.ts';
  import { hasWebGl } from './web-gl.ts';
  import GraphCanvas from './GraphCanvas.svelte';
  import GraphLegend from './GraphLegend.svelte';
  import { leftOut } from './left-out.ts';
  import { LiveLayout } from './live-layout.svelte.ts';
  import { pictureOf } from './picture.ts';
  import type { Viewpoint } from './scene.ts';

  let { explorer, isEnlarged = $bindable() }: { explorer: Explorer; isEnlarged: boolean } =
    $props();

  const canDraw = hasWebGl();
  // Even with nothing to draw it on, the layout goes into the graph files.
  const layout = new LiveLayout(untrack(() => explorer));
  let viewpoint: Viewpoint | null = $state.raw(null);

  const { data, words, kept } = $derived(explorer);
  const title = $derived(data.kind === 'edges' ? valueText(data.run.params.edges) : words.title);
  const note = $derived(leftOut(data, words.noun));
  const showing = $derived(
    `${formatCount(kept.nodeCount)} of ${countOf(data.graph.order, words.noun)} and ${countOf(kept.edgeCount, 'edge')}`,
  );
  const caption = $derived.by(() => {
    const period = explorer.filters.current.period?.map((time) => formatMoment(1000 * time));
    if (kept.isAll) return note ? `${title}: the core` : title;
    return `${title}, filtered to ${showing}${period ? `, from ${period[0]} to ${period[1]}` : ''}`;
  });
  const hidden = $derived.by(() => {
    const { selected } = explorer;
    if (kept.nodeCount === 0) return 'Nothing passes the filters.';
    const isHidden = selected?.kind === 'node' && !kept.nodes[selected.number];
    return isHidden ? `The filters leave out this ${words.noun} and its edges.` : null;
  });
  const choices = $derived.by(() => {
    const view = viewpoint;
    const pictures = view
      ? pictureExports('network', () => pictureOf(explorer, caption, view))
      : [];
    return [...pictures, ...graphExports(explorer, layout.current?.positions)];
  });
</script>

<Panel title="Graph" {note}>
  {#snippet heading()}
    <h2 class="clipped">{title}</h2>
    <p class="status soft clipped" role="status">
      {#if layout.current && layout.current.progress < 1}
        Settling, {formatPercent(Math.max(0.1, layout.current.progress))}
      {:else if !kept.isAll}
        Showing {showing}
      {/if}
    </p>
  {/snippet}
  {#snippet actions()}
    <ExportMenu subject="graph" {choices} />
    <IconButton
      icon={isEnlarged ? Minimize2 : Maximize2}
      label={isEnlarged ? 'Show the figures again' : 'Hide the figures, for more height'}
      onclick={() => (isEnlarged = !isEnlarged)}
    />
  {/snippet}
  <div class="body" aria-busy={!layout.error && layout.current?.progress !== 1}>
    {#if !canDraw}
      <Message
        icon={MonitorX}
        title="The graph cannot be drawn here, since WebGL is not available."
        hint="The tables, the search, the paths and the graph files still work."
      />
    {:else if layout.error}
      <Failure error={layout.error} />
    {:else if !layout.current}
      <Loading label="Laying out the graph" />
    {:else}
      <GraphLegend {explorer} {viewpoint} />
      <div class="canvas">
        <GraphCanvas
          {explorer}
          positions={layout.current.positions}
          isSettling={layout.current.progress < 1}
          drawn={(view) => (viewpoint = view)}
        />
        {#if hidden}
          <p class="hidden floating row">
            {hidden}
            <button class="link" onclick={() => explorer.filters.set(NO_FILTERS)}>
              Clear them
            </button>
          </p>
        {/if}
      </div>
    {/if}
  </div>
  {#if data.acts}<TimeBrush {explorer} times={data.acts.times} />{/if}
</Panel>

<style>
  .status {
    margin-left: var(--space-2);
  }
  .body {
    display: flex;
    flex: 1 1 0;
    min-height: 0;
    border-top: 1px solid var(--line);
  }
  .canvas {
    position: relative;
    flex: 1;
  }
  .hidden {
    position: absolute;
    top: var(--space-3);
    left: var(--space-3);
    padding: var(--space-2) var(--space-3);
  }
</style>

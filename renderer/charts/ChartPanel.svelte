<!-- @component A titled chart with its legend and exports. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Table } from '../../core/contract/table.ts';
  import ExportMenu from '../components/ExportMenu.svelte';
  import Panel from '../components/Panel.svelte';
  import { tableExports } from '../export/save-export.ts';
  import { localRows } from '../table/row-source.ts';
  import type { RowSource } from '../table/row-source.ts';
  import Figure from './Figure.svelte';
  import Legend from './Legend.svelte';
  import type { LegendEntry } from './legend.ts';
  import { pictureExports } from './picture.ts';
  import { render } from './plot.ts';
  import type { Draw } from './plot.ts';

  interface Props {
    title: string;
    /** Names the exported files. */
    name: string;
    note?: string;
    legend?: LegendEntry[];
    draw: Draw;
    /** The least height; it grows with its neighbours. */
    height: number;
    /** Its data, for export. */
    table: () => Table | RowSource;
    /** Gets the datum under the pointer. */
    onpick?: (datum: never) => void;
    controls?: Snippet;
    footer?: Snippet;
  }
  let {
    title,
    name,
    note,
    legend = [],
    draw,
    height,
    table,
    onpick,
    controls,
    footer,
  }: Props = $props();

  let size = $state({ width: 0, height: 0 });

  const choices = $derived([
    ...pictureExports(name, () => ({ title, legend, drawing: render(draw, size) })),
    ...tableExports(name, () => {
      const data = table();
      return 'page' in data ? data : localRows(data);
    }),
  ]);
</script>

<Panel {title} {note}>
  {#snippet actions()}
    {@render controls?.()}
    <ExportMenu subject={title} {choices} />
  {/snippet}
  {#if legend.length > 0}<div class="legend"><Legend entries={legend} /></div>{/if}
  <div
    class="plot"
    style:min-height="{height}px"
    bind:clientWidth={size.width}
    bind:clientHeight={size.height}
  >
    <Figure label={title} {draw} {size} {onpick} />
  </div>
  {#if footer}<footer class="row">{@render footer()}</footer>{/if}
</Panel>

<style>
  .legend {
    padding: 0 var(--space-4) var(--space-1);
  }
  .plot {
    position: relative;
    flex: 1;
    margin: var(--space-1) 0 var(--space-2) var(--space-4);
  }
  footer {
    gap: var(--space-1);
    min-height: 40px;
    padding: var(--space-1) var(--space-4) var(--space-1) var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>

<!-- @component Draws only the rows in view. Arrows and Shift select, Ctrl+C copies, Enter opens. -->
<script lang="ts" module>
  import type { Cell } from '../../core/contract/table.ts';

  export type Row = Record<string, Cell>;
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import type { Sort } from '../../core/contract/requests.ts';
  import { countOf } from '../../core/contract/words.ts';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import { Query } from '../engine/query.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { copyRows } from './clipboard.ts';
  import { formatCell, layOutColumns, tracksOf } from './columns.ts';
  import type { ColumnStyles } from './columns.ts';
  import HeaderRow from './HeaderRow.svelte';
  import type { RowSource } from './row-source.ts';
  import { ROW_HEIGHT, viewportOf } from './viewport.ts';

  interface Props {
    label: string;
    source: RowSource;
    sort: Sort;
    styles: ColumnStyles;
    onopen?: (row: Row) => void;
    /** For a table linked to a drawing: told of a click or a key, and shown what was picked there. */
    onselect?: (row: Row) => void;
    marked?: number | null;
  }
  let { label, source, sort = $bindable(), styles, onopen, onselect, marked }: Props = $props();

  const BLOCK = 100;
  const MOST_COPIED = 1000;
  const id = $props.id();
  let grid: HTMLElement | undefined = $state();
  let scrollTop = $state(0);
  let clientHeight = $state(0);
  let range = $state.raw({ anchor: -1, focus: -1 });

  const opening = new Query((signal) => source.page(null, 0, BLOCK, signal));
  const columns = $derived(opening.value ? layOutColumns(opening.value, styles) : []);
  const total = $derived(opening.value?.total ?? 0);
  const viewport = $derived(viewportOf(total, Math.max(0, clientHeight - ROW_HEIGHT)));
  const view = $derived(viewport.rowsAt(scrollTop));
  const offset = $derived(Math.max(0, Math.floor(view.first / BLOCK - 0.5)) * BLOCK);
  const loaded = new Query((signal) => {
    const from = offset;
    return source.page(sort, from, 3 * BLOCK, signal).then((page) => ({ ...page, from }));
  });
  const shown = $derived(Array.from({ length: view.end - view.first }, (_, i) => view.first + i));
  const low = $derived(Math.min(range.anchor, range.focus));
  const high = $derived(Math.max(range.anchor, range.focus));
  const error = $derived(opening.error ?? loaded.error);

  const cellsOf = (row: number) => loaded.value?.rows[row - loaded.value.from];

  function select(row: number, extend: boolean) {
    const focus = Math.max(0, Math.min(total - 1, row));
    range = { focus, anchor: extend && range.anchor >= 0 ? range.anchor : focus };
    if (grid) grid.scrollTop = viewport.reveal(focus, scrollTop);
    if (!extend) tell(onselect, focus);
  }

  $effect(() => {
    if (marked === undefined || !grid) return;
    const place =
      marked === null
        ? -1
        : (source.placeOf?.(
            untrack(() => sort),
            marked,
          ) ?? -1);
    untrack(() => {
      if (place !== range.anchor) range = { anchor: place, focus: place };
      if (grid && place >= 0) grid.scrollTop = viewport.reveal(place, scrollTop);
    });
  });

  function tell(listener: Props['onopen'], row: number) {
    const cells = cellsOf(row);
    if (!cells) return;
    listener?.(Object.fromEntries(columns.map(({ name, index }) => [name, cells[index]])));
  }

  function onsort(next: Sort) {
    sort = next;
    range = { anchor: -1, focus: -1 };
    if (grid) grid.scrollTop = 0;
  }

  async function copy() {
    const count = Math.min(MOST_COPIED, high - low + 1);
    const { rows } = await source.page(sort, low, count, new AbortController().signal);
    const body = rows.map((cells) => columns.map(({ index }) => cells[index]));
    await copyRows([columns.map(({ name }) => name), ...body]);
    const rest = count <= high - low ? ' Export the table for the rest.' : '';
    notices.confirm(`Copied ${countOf(count, 'row')}.${rest}`);
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.target !== grid) return;
    const page = Math.max(1, shown.length - 2);
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page };
    const step = { ...moves, Home: -total, End: total }[event.key];
    const chord = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
    if (step !== undefined) select(range.focus + step, event.shiftKey);
    else if (event.key === 'Enter') tell(onopen, range.focus);
    else if (chord === 'a') range = { anchor: total - 1, focus: 0 };
    else if (chord === 'c' && low >= 0) copy().catch((failure: unknown) => notices.fail(failure));
    else return;
    event.preventDefault();
  }

  function retry() {
    opening.retry();
    loaded.retry();
  }
</script>

{#if error}
  <Failure {error} {retry} />
{:else if !opening.value}
  <Loading label="Reading rows" />
{:else if total === 0}
  <Message title="This table has no rows." />
{:else}
  <div
    class="grid"
    role="grid"
    tabindex="0"
    aria-label={label}
    aria-rowcount={total + 1}
    aria-multiselectable="true"
    aria-busy={loaded.loading}
    aria-activedescendant={shown.includes(range.focus) ? `${id}-${range.focus}` : undefined}
    style:--row-height="{ROW_HEIGHT}px"
    style:--columns={tracksOf(columns)}
    style:--least-width="{columns.reduce((sum, { width }) => sum + width, 0)}px"
    bind:this={grid}
    bind:clientHeight
    onscroll={({ currentTarget }) => (scrollTop = currentTarget.scrollTop)}
    {onkeydown}
  >
    <HeaderRow {columns} {sort} {onsort} />
    <div class="rows" role="rowgroup" style:height="{viewport.height}px">
      <div role="presentation" style:transform="translateY({view.top}px)">
        {#each shown as row (row)}
          {@const cells = cellsOf(row)}
          <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the grid takes the keys) -->
          <div
            id="{id}-{row}"
            role="row"
            aria-rowindex={row + 2}
            aria-selected={row >= low && row <= high}
            onclick={(event) => select(row, event.shiftKey)}
            ondblclick={() => tell(onopen, row)}
          >
            {#each cells ? columns : [] as { index, isNumeric } (index)}
              {@const cell = cells?.[index] ?? null}
              <div role="gridcell" class="clipped" class:isNumeric title={cell?.toString()}>
                <bdi>{formatCell(cell)}</bdi>
              </div>
            {/each}
          </div>
        {/each}
      </div>
    </div>
  </div>
{/if}

<style>
  .grid {
    flex: 1 1 0;
    min-height: 0;
    border-top: 1px solid var(--line);
    outline-offset: -2px;
    overflow: auto;
    overflow-anchor: none;
    user-select: none;
  }
  .rows {
    min-width: var(--least-width);
    overflow: clip;
  }
  [role='row'] {
    display: grid;
    grid-template-columns: var(--columns);
    height: var(--row-height);
    border-bottom: 1px solid var(--line);
  }
  [role='row']:hover {
    background: var(--surface-sunken);
  }
  [role='row'][aria-selected='true'] {
    background: var(--accent-wash);
  }
  [role='gridcell'] {
    padding: var(--space-1) var(--space-2) 0 var(--space-4);
  }
  .isNumeric {
    padding-inline: var(--space-2) var(--space-4);
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>

<!-- @component What a comparison comes to: a sentence, its limits, and the figures of both sides. -->
<script lang="ts">
  import Panel from '../components/Panel.svelte';
  import TableExport from '../export/TableExport.svelte';
  import { localRows } from '../table/row-source.ts';
  import { tableFromRows } from './result-rows.ts';
  import { SIDES } from './sides.ts';
  import type { ComparedFigure } from './sides.ts';

  interface Props {
    sentence: string;
    caveat: string;
    figures: ComparedFigure[];
  }
  let { sentence, caveat, figures }: Props = $props();

  const rows = () =>
    localRows(
      tableFromRows(
        figures.map(({ name, selected, others }) => ({ figure: name, selected, others })),
      ),
    );
</script>

<Panel title="Compared with everyone else">
  {#snippet actions()}<TableExport name="compared figures" {rows} label="CSV" />{/snippet}
  <div class="stack">
    <p class="sentence" role="status">{sentence}</p>
    <table>
      <thead>
        <tr>
          <td></td>
          {#each SIDES as { key, label, colour } (key)}
            <th scope="col" class="soft small">
              <span class="swatch" style:background={colour}></span>
              {label}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each figures as { name, selected, others, format }, at (at)}
          <tr>
            <th scope="row"><bdi>{name}</bdi></th>
            {#each [selected, others] as value, side (side)}<td>
                {value === null ? '–' : format(value)}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="soft small">{caveat}</p>
  </div>
</Panel>

<style>
  div {
    padding: 0 var(--space-4) var(--space-4);
    overflow-wrap: anywhere;
  }
  .sentence {
    font-size: var(--text-large);
    font-weight: 500;
  }
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: var(--space-1) 0 var(--space-1) var(--space-2);
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: end;
    white-space: nowrap;
  }
  [scope='row'] {
    padding-left: 0;
    text-align: start;
    white-space: normal;
  }
  .swatch {
    display: inline-block;
  }
</style>

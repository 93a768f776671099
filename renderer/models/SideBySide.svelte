<!-- @component What a comparison comes to: a sentence, its limits, and the figures of both sides. -->
<script lang="ts">
  import Panel from '../components/Panel.svelte';
  import { SIDES } from './sides.ts';

  interface Props {
    sentence: string;
    caveat: string;
    figures: [name: string, selected: string, others: string][];
  }
  let { sentence, caveat, figures }: Props = $props();
</script>

<Panel title="Compared with everyone else">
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
        {#each figures as [name, selected, others], at (at)}
          <tr>
            <th scope="row"><bdi>{name}</bdi></th>
            <td>{selected}</td>
            <td>{others}</td>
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

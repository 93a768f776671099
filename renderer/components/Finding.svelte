<!-- @component What every screen leads with: the finding in plain words, then a few key figures. -->
<script lang="ts" module>
  export interface Figure {
    label: string;
    value: string;
    help: string;
  }
</script>

<script lang="ts">
  import { tooltip } from './tooltip.ts';

  let { headline, detail, figures }: { headline: string; detail: string; figures: Figure[] } =
    $props();
</script>

<header>
  <h1>{headline}</h1>
  <p class="soft">{detail}</p>
</header>
<dl hidden={figures.length === 0}>
  {#each figures as { label, value, help } (label)}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (its help must be reachable by keyboard) -->
    <div role="group" aria-label={label} tabindex="0" {@attach tooltip(help)}>
      <dt class="soft small">{label}</dt>
      <dd>{value}</dd>
    </div>
  {/each}
</dl>

<style>
  h1 {
    font-size: var(--text-lead);
    font-weight: 600;
    line-height: 28px;
    letter-spacing: -0.01em;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-6);
  }
  dl div {
    min-width: 80px;
    border-radius: var(--radius);
  }
  dd {
    font-size: var(--text-lead);
    font-weight: 500;
    line-height: 28px;
  }
</style>

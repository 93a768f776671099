<!-- @component Labelled numbers in a compact grid. Unknown ones are left out. -->
<script lang="ts">
  import { formatNumber } from '../../core/contract/words.ts';

  let { facts }: { facts: [label: string, value: number | null][] } = $props();
</script>

<dl>
  {#each facts as [label, value] (label)}
    {#if value !== null}
      <div role="group" aria-label={label}>
        <dt class="soft small clipped">{label}</dt>
        <dd>{formatNumber(value)}</dd>
      </div>
    {/if}
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(80px, 1fr));
    gap: var(--space-2);
  }
  dd {
    font-weight: 500;
  }
</style>

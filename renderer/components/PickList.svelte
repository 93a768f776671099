<!-- @component A panel of names, each with a figure, to pick from. -->
<script lang="ts">
  import Panel from './Panel.svelte';

  interface Props {
    title: string;
    items: { name: string; value: string; colour?: string }[];
    /** The place of the one that is in force, if picking is a lasting choice. */
    chosen?: number;
    onpick: (at: number) => void;
  }
  let { title, items, chosen, onpick }: Props = $props();
</script>

<Panel {title}>
  <ul style:min-height="{8 + 28 * Math.min(7.5, items.length)}px">
    {#each items as { name, value, colour }, at (at)}
      <li>
        <button
          class="item"
          aria-pressed={chosen === undefined ? undefined : at === chosen}
          onclick={() => onpick(at)}
        >
          {#if colour}<span class="swatch" style:background={colour}></span>{/if}
          <bdi class="grow clipped">{name}</bdi>
          <span class="soft">{value}</span>
        </button>
      </li>
    {/each}
  </ul>
</Panel>

<style>
  ul {
    flex: 1 1 0;
    padding: 0 var(--space-2) var(--space-2);
    overflow-y: auto;
  }
  [aria-pressed='true'] {
    background: var(--accent-wash);
    font-weight: 500;
  }
</style>

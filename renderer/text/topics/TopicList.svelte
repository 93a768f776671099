<script lang="ts" module>
  export interface Topic {
    topic: number;
    name: string;
    share: number;
    posts: number;
  }
</script>

<script lang="ts">
  import { formatPercent } from '../../../core/contract/words.ts';
  import { categoryColour } from '../../charts/colours.ts';
  import Panel from '../../components/Panel.svelte';

  let { topics, chosen = $bindable() }: { topics: Topic[]; chosen: number } = $props();
</script>

<Panel title="Topics">
  <ul>
    {#each topics as { topic, name, share } (topic)}
      <li>
        <button class="item" aria-pressed={topic === chosen} onclick={() => (chosen = topic)}>
          <span class="swatch" style:background={categoryColour(topic)}></span>
          <bdi class="grow clipped">{name}</bdi>
          <span class="soft figures">{formatPercent(share)}</span>
        </button>
      </li>
    {/each}
  </ul>
</Panel>

<style>
  ul {
    flex: 1 1 0;
    min-height: 280px;
    padding: 0 var(--space-2) var(--space-2);
    overflow-y: auto;
  }
  [aria-pressed='true'] {
    background: var(--accent-wash);
    font-weight: 500;
  }
</style>

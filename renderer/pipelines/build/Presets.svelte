<script lang="ts">
  import { pipelineSpec } from '../../../core/contract/analyses/pipeline.ts';
  import Panel from '../../components/Panel.svelte';
  import type { Draft } from '../draft.svelte.ts';

  let { draft }: { draft: Draft } = $props();
</script>

<Panel
  title="Start from a preset, or add a stage"
  note="Those about questions need a table with a title, a body and tags."
>
  <ul>
    {#each Object.entries(pipelineSpec.presets) as [name, { label, summary }] (name)}
      <li>
        <button class="item" onclick={() => draft.startFrom(name)}>
          <span class="grow"><b>{label}</b><span class="soft small">{summary}</span></span>
        </button>
      </li>
    {/each}
  </ul>
</Panel>

<style>
  ul {
    padding: 0 var(--space-2) var(--space-2);
    overflow-y: auto;
  }
  b {
    display: block;
    font-weight: 500;
  }
</style>

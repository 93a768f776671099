<script lang="ts">
  import type { StageFamily, StageSpec } from '../../../core/contract/pipeline.ts';
  import { STAGES } from '../../../core/ml/pipeline/registry.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { tooltip } from '../../components/tooltip.ts';

  let { onpick, onclose }: { onpick: (spec: StageSpec) => void; onclose: () => void } = $props();

  const FAMILIES: StageFamily[] = [
    'Text',
    'Columns',
    'Vectors',
    'Regression',
    'Classification',
    'Clustering',
  ];
  let search = $state('');
  const found = $derived.by(() => {
    const wanted = search.trim().toLowerCase();
    const all = STAGES.map(({ spec }) => spec);
    const having = (textOf: (spec: StageSpec) => string) =>
      all.filter((spec) => textOf(spec).toLowerCase().includes(wanted));
    const exact = all.filter(({ name }) => name.toLowerCase() === wanted);
    return [
      ...new Set([
        ...exact,
        ...having(({ label, name }) => `${label} ${name}`),
        ...having(({ summary, family }) => `${summary} ${family}`),
      ]),
    ];
  });

  function pick(spec: StageSpec | undefined) {
    if (!spec) return;
    onpick(spec);
    onclose();
  }
</script>

<Dialog label="Add a stage" width={1120} {onclose}>
  <form
    onsubmit={(event) => {
      event.preventDefault();
      if (search.trim()) pick(found.at(0));
    }}
  >
    <input
      class="input"
      aria-label="Find a stage"
      placeholder="Find a stage, by what it does or by its name in Spark"
      bind:value={search}
    />
  </form>
  <div>
    {#each FAMILIES as family (family)}
      {@const specs = found.filter((spec) => spec.family === family)}
      {#if specs.length > 0}
        <section aria-label={family}>
          <h3 class="soft small">{family}</h3>
          {#each specs as spec (spec.name)}
            <button
              class="item"
              class:first={search.trim() !== '' && spec === found[0]}
              onclick={() => pick(spec)}
              {@attach tooltip(spec.summary)}
            >
              <span class="label">{spec.label}</span>
              <span class="soft small clipped">{spec.name}</span>
            </button>
          {/each}
        </section>
      {/if}
    {/each}
    {#if found.length === 0}<p class="soft">No stage has these words.</p>{/if}
  </div>
</Dialog>

<style>
  form {
    display: grid;
    padding: var(--space-4) var(--space-4) var(--space-2);
  }
  input {
    height: 36px;
  }
  div {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
    padding: var(--space-2) var(--space-2) var(--space-4);
    overflow-y: auto;
  }
  h3,
  p {
    padding: 0 var(--space-2) var(--space-1);
  }
  .label {
    flex: 1 0 auto;
  }
  .first {
    background: var(--accent-wash);
  }
</style>

<!-- @component Scores a typed text, and marks the words that decided it. -->
<script lang="ts" module>
  // It outlives the model, so that two models can be tried on one text.
  let text = $state('');
</script>

<script lang="ts">
  import type { Run } from '../../core/contract/requests.ts';
  import { formatPercent } from '../../core/contract/words.ts';
  import Panel from '../components/Panel.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { labelColours } from '../models/label-colours.ts';
  import { settled } from '../state/settled.svelte.ts';

  let { run }: { run: Run } = $props();

  const FAINTEST = 0.1;
  const typed = settled(() => text, 120);
  const answer = new Query((signal) =>
    typed.current.trim() === ''
      ? null
      : engine.request('text.explain', { run: run.id, text: typed.current }, signal),
  );
</script>

<Panel title="Score a text">
  <div class="body stack">
    <textarea
      class="input"
      rows="2"
      dir="auto"
      maxlength="5000"
      aria-label="Text to score"
      placeholder="Type anything, to see its label and the words that decide it"
      bind:value={text}></textarea>
    {#if answer.error}
      <p role="alert">{answer.error.message} <span class="soft">{answer.error.hint}</span></p>
    {:else if answer.value}
      {@const { predicted, probabilities, pieces } = answer.value}
      {@const colourOf = labelColours(probabilities.map(({ label }) => label))}
      {@const strongest = Math.max(1e-9, ...pieces.map(({ weight }) => Math.abs(weight)))}
      <p class="marked" dir="auto">
        {#each pieces as { text, weight }, at (at)}
          {@const strength = Math.abs(weight) / strongest}
          {#if strength < FAINTEST}{text}{:else}<mark
              class:against={weight < 0}
              style:--strength="{Math.round(10 + 30 * strength)}%"
            >
              {text}
            </mark>{/if}
        {/each}
      </p>
      <div class="verdict row" role="status">
        {#each [...probabilities]
          .sort((a, b) => b.probability - a.probability)
          .slice(0, 4) as { label, probability } (label)}
          <span class="row" class:soft={label !== predicted} class:chosen={label === predicted}>
            <span class="swatch" style:background={colourOf(label)}></span>
            <bdi class="clipped">{label}</bdi>
            {formatPercent(probability)}
          </span>
        {/each}
        <span class="grow"></span>
        <span class="soft small">
          Words <mark>for</mark> and <mark class="against">against</mark> “{predicted}”
        </span>
      </div>
    {/if}
  </div>
</Panel>

<style>
  .body {
    padding: 0 var(--space-4) var(--space-4);
  }
  .marked {
    font-size: var(--text-large);
    line-height: 26px;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  mark {
    padding: 1px 2px;
    border-radius: 3px;
    background: color-mix(in srgb, var(--accent) var(--strength, 25%), transparent);
    color: var(--ink);
  }
  .against {
    background: color-mix(in srgb, var(--category-2) var(--strength, 25%), transparent);
    text-decoration: underline dotted;
  }
  .verdict {
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-4);
  }
  .chosen {
    font-weight: 600;
  }
</style>

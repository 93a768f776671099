<script lang="ts">
  import { countOf, formatCount, formatPercent } from '../../../core/contract/words.ts';
  import type { Workspace } from '../../../core/contract/workspace.ts';
  import Failure from '../../components/Failure.svelte';
  import Finding from '../../components/Finding.svelte';
  import Message from '../../components/Message.svelte';
  import { labelColours } from '../../models/label-colours.ts';
  import RunState from '../../models/RunState.svelte';
  import { details } from '../../state/details.svelte.ts';
  import NeedsScores from '../NeedsScores.svelte';
  import type { TextStudy } from '../study.svelte.ts';
  import type { Labels } from './labels.svelte.ts';

  let { workspace, study, labels }: { workspace: Workspace; study: TextStudy; labels: Labels } =
    $props();

  const { post, choices, queue } = $derived(labels);
  const colourOf = $derived(labelColours(choices));
  let card: HTMLElement | undefined = $state();

  function onkeydown(event: KeyboardEvent) {
    const target = event.target as Element;
    const isElsewhere = target.matches('input, textarea, select') || target.closest('dialog');
    if (!card?.offsetParent || isElsewhere || event.ctrlKey || event.metaKey || event.altKey)
      return;
    // By place on the keyboard, since some layouts need Shift for a digit.
    const digit = /^(?:Digit|Numpad)([1-9])$/.exec(event.code)?.[1];
    const label = digit && choices.at(Number(digit) - 1);
    if (label) {
      if (!event.repeat) labels.set(label);
    } else if (event.key === 'ArrowRight') labels.move(1);
    else if (event.key === 'ArrowLeft') labels.move(-1);
    else if (event.key === 'Backspace' || event.key === 'Delete') labels.set(null);
    else if (event.key.toLowerCase() === 'r' && labels.given.size > 0) void labels.retrain();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

<RunState live={study.scorer} doing="Finding the least certain posts" onrun={study.rescore}>
  {#snippet idle()}<NeedsScores {workspace} {study} />{/snippet}
  <Finding
    headline={labels.given.size === 0
      ? 'Label the posts that are hardest to call.'
      : `You have labelled ${countOf(labels.given.size, 'post')}.`}
    detail="The least certain come first, since they teach a model most. Labels are saved in the workspace as you type."
    figures={[]}
  />
  <section
    class="stack"
    aria-label="Post to label"
    tabindex="-1"
    bind:this={card}
    {@attach (element) => element.focus()}
  >
    {#if queue.error}
      <Failure error={queue.error} retry={queue.retry} />
    {:else if post}
      <header class="row soft small">
        <span class="grow">
          {formatCount(labels.place + 1)} of {formatCount(queue.value?.length ?? 0)} · now read as “{post.predicted}”,
          at {formatPercent(post.confidence)}
        </span>
        <button class="link" onclick={() => details.open('post', post.id)}>
          See it in its thread
        </button>
      </header>
      <blockquote dir="auto" aria-live="polite">{post.text}</blockquote>
      <div class="choices row">
        {#each choices as label, at (label)}
          <button
            class="button large"
            aria-pressed={labels.given.get(post.id) === label}
            onclick={() => labels.set(label)}
          >
            <span class="swatch" style:background={colourOf(label)}></span>
            <bdi class="clipped">{label}</bdi>
            {#if at < 9}<kbd>{at + 1}</kbd>{/if}
          </button>
        {/each}
      </div>
      <footer class="row">
        <button class="button quiet" disabled={labels.place === 0} onclick={() => labels.move(-1)}>
          Back <kbd>←</kbd>
        </button>
        <button class="button quiet" onclick={() => labels.move(1)}>Skip <kbd>→</kbd></button>
        <button
          class="button quiet"
          disabled={!labels.given.has(post.id)}
          onclick={() => labels.set(null)}
        >
          Clear <kbd>⌫</kbd>
        </button>
      </footer>
    {:else if queue.value}
      <Message
        title="That was the last of these posts."
        hint="Retrain, and the new model will pick those that it doubts most."
      />
    {/if}
  </section>
</RunState>

<style>
  section {
    max-width: 880px;
    padding: var(--space-4) var(--space-6);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    outline: none;
  }
  blockquote {
    /* A fixed height keeps the buttons under the pointer from one post to the next. */
    height: 196px;
    margin: 0;
    overflow-y: auto;
    font-size: var(--text-lead);
    line-height: 28px;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .choices {
    flex-wrap: wrap;
  }
  .choices button {
    max-width: 240px;
  }
  footer {
    margin-left: calc(-1 * var(--space-2));
  }
  kbd {
    min-width: 18px;
    border-radius: 4px;
    background: var(--surface-hover);
    color: var(--ink-soft);
    font: var(--text-small) / 18px var(--font);
    text-align: center;
  }
</style>

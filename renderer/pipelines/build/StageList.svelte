<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import Table2 from '@lucide/svelte/icons/table-2';
  import type { StageConfig } from '../../../core/contract/pipeline.ts';
  import { countOf } from '../../../core/contract/words.ts';
  import { namesIn } from '../../../core/ml/pipeline/wiring.ts';
  import type { Draft } from '../draft.svelte.ts';
  import { specOf, valueIn } from '../edits.ts';

  let { draft }: { draft: Draft } = $props();

  const { params, checks, place, columns } = $derived(draft);
  let dragged: number | null = $state(null);
  let over: number | null = $state(null);

  function wiringOf(config: StageConfig): string {
    const { inputs = {}, outputs = {} } = specOf(config) ?? {};
    const names = (keys: string[]) =>
      keys.flatMap((param) => namesIn(valueIn(config, param))).join(', ');
    const [read, added] = [names(Object.keys(inputs)), names(Object.keys(outputs).slice(0, 1))];
    return added ? `${read} → ${added}` : read;
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.key === 'Delete' && place >= 0) draft.remove(place);
    else if (step === undefined) return;
    else if (event.altKey && place >= 0) draft.move(place, place + step);
    else draft.place = Math.max(-1, place + step);
    event.preventDefault();
    event.currentTarget.closest('ol')?.querySelectorAll('button')[draft.place + 1].focus();
  }

  function drag(event: DragEvent, at: number) {
    if (dragged === null) return;
    event.preventDefault();
    event.stopPropagation();
    over = at;
    if (event.type === 'drop') draft.move(dragged, at);
  }

  const reveal = (element: HTMLElement) => element.scrollIntoView({ block: 'nearest' });
</script>

<ol>
  <li>
    <button class="item" aria-current={place === -1} onclick={() => (draft.place = -1)} {onkeydown}>
      <span class="number soft"><Table2 size={14} /></span>
      <span class="grow clipped">
        The rows <span class="soft small">
          {columns.value ? countOf(columns.value.length, 'column') : ''}
        </span>
      </span>
    </button>
  </li>
  {#each params.stages as config, at (at)}
    <li
      class:before={over === at && at < (dragged ?? at)}
      class:after={over === at && at > (dragged ?? at)}
      ondragover={(event) => drag(event, at)}
      ondrop={(event) => drag(event, at)}
    >
      <button
        class="item"
        aria-current={place === at}
        draggable="true"
        onclick={() => (draft.place = at)}
        ondragstart={() => (dragged = at)}
        ondragend={() => (dragged = over = null)}
        {onkeydown}
        {@attach place === at && reveal}
      >
        <span class="number soft small figures">{at + 1}</span>
        <span class="grow">
          <span class="name clipped">{specOf(config)?.label}</span>
          <span class="soft small clipped">{wiringOf(config)}</span>
        </span>
        {#if params.grid.some(({ stage }) => stage === at)}
          <span class="tuned"><Grid3x3 size={14} role="img" aria-label="Tuned" /></span>
        {/if}
        {#if checks[at].problems.length > 0}
          <span class="faulty">
            <CircleAlert size={14} role="img" aria-label="Needs mending" />
          </span>
        {/if}
      </button>
    </li>
  {/each}
</ol>

<style>
  ol {
    flex: 1;
    padding: 0 var(--space-2);
    overflow-y: auto;
  }
  .number,
  .tuned,
  .faulty {
    display: flex;
    flex: none;
    justify-content: center;
    width: var(--space-4);
  }
  .grow > .clipped {
    display: block;
  }
  .name {
    font-weight: 500;
  }
  .item[aria-current='true'] {
    background: var(--accent-wash);
  }
  .tuned {
    color: var(--accent);
  }
  .faulty {
    color: var(--danger);
  }
  .before {
    box-shadow: 0 -2px var(--accent);
  }
  .after {
    box-shadow: 0 2px var(--accent);
  }
</style>

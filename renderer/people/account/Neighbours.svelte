<script lang="ts">
  import type { SimilarParams } from '../../../core/contract/analyses/similar.ts';
  import { countOf } from '../../../core/contract/words.ts';
  import { tooltip } from '../../components/tooltip.ts';
  import Warnings from '../../components/Warnings.svelte';
  import { engine } from '../../engine/client.svelte.ts';
  import type { StandingRun } from '../../models/standing-run.svelte.ts';
  import { details } from '../../state/details.svelte.ts';
  import { handover } from '../../state/handover.svelte.ts';
  import PersonName from '../PersonName.svelte';
  import ModelPanel from './ModelPanel.svelte';

  interface Props {
    title: string;
    note: string;
    model: StandingRun<SimilarParams>;
    id: string;
  }
  let { id, ...panel }: Props = $props();

  const untrained = $derived(
    panel.model.live.run?.warnings.find(({ code }) => code === 'untrained'),
  );
</script>

<ModelPanel
  {...panel}
  table="neighbours"
  ask={(run, signal) => engine.request('people.similar', { run, id }, signal)}
>
  {#snippet children({ neighbours })}
    {#if untrained && neighbours.some(({ shared }) => shared === 0)}
      <li role="presentation"><Warnings warnings={[untrained]} /></li>
    {/if}
    {#each neighbours as person (person.id)}
      <li>
        <button class="item" onclick={() => handover.showAccount(person.id)}>
          <PersonName {person} />
          <span
            class="figures"
            {@attach tooltip('The cosine of the two accounts’ vectors: 1 is alike.')}
          >
            {person.similarity.toFixed(2)}
          </span>
        </button>
        {#if person.posts.length === 0}
          <p class="shared soft small">
            {person.shared === 0 ? 'No post' : countOf(person.shared, 'post')} in common
          </p>
        {:else}
          <details class="shared small">
            <summary class="soft clipped">
              {countOf(person.shared, 'post')} in common: <bdi>{person.posts[0].text}</bdi>
            </summary>
            {#each person.posts as post (post.id)}
              <button class="item" dir="auto" onclick={() => details.open('post', post.id)}>
                {post.text ?? post.id}
              </button>
            {/each}
          </details>
        {/if}
      </li>
    {/each}
  {/snippet}
</ModelPanel>

<style>
  .shared {
    padding: 0 var(--space-2) var(--space-1);
    overflow-wrap: anywhere;
  }
  summary {
    cursor: pointer;
  }
</style>

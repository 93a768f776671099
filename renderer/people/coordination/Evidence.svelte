<!-- @component The posts behind one pair, side by side. -->
<script lang="ts">
  import type { Run } from '../../../core/contract/requests.ts';
  import { countOf } from '../../../core/contract/words.ts';
  import Failure from '../../components/Failure.svelte';
  import Loading from '../../components/Loading.svelte';
  import ReadingDialog from '../../components/ReadingDialog.svelte';
  import { engine } from '../../engine/client.svelte.ts';
  import { Query } from '../../engine/query.svelte.ts';
  import { readRows } from '../../models/result-rows.ts';
  import PostCard from '../../posts/PostCard.svelte';
  import { nameOf } from './timeline-chart.ts';
  import type { Pair } from './timeline-chart.ts';

  let { run, pair, onclose }: { run: Run; pair: Pair; onclose: () => void } = $props();

  const MOST_SHOWN = 30;
  const { a, b, a_handle, b_handle, count } = $derived(pair);
  const found = new Query(async (signal) => {
    const reading = { only: { a, b }, most: MOST_SHOWN };
    const rows = await readRows<{ post_a: string; post_b: string; gap: number }>(
      run,
      'evidence',
      signal,
      reading,
    );
    const read = (id: string) => engine.request('post.get', { id }, signal);
    return Promise.all(
      rows.map(async ({ post_a, post_b, gap }) => ({
        gap,
        posts: await Promise.all([read(post_a), read(post_b)]),
      })),
    );
  });
</script>

<ReadingDialog title="{nameOf(a, a_handle)} and {nameOf(b, b_handle)}" width={880} {onclose}>
  {#if found.error}
    <Failure error={found.error} retry={found.retry} />
  {:else if !found.value}
    <Loading label="Reading" />
  {:else}
    {#each found.value as { gap, posts }, at (at)}
      <section>
        <h3 class="small">
          {gap === 0 ? 'In the same second' : `${countOf(Math.abs(gap), 'second')} apart`}
        </h3>
        {#each posts as post, side (side)}{#if post}<PostCard {post} />{/if}{/each}
      </section>
    {/each}
    {#if count > MOST_SHOWN}<p class="soft">The table “evidence” has all {count}.</p>{/if}
  {/if}
</ReadingDialog>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-1) var(--space-6);
  }
  section + section {
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
  }
  h3 {
    grid-column: span 2;
  }
</style>

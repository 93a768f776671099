<script lang="ts" module>
  export interface Topic {
    topic: number;
    name: string;
    share: number;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { TopicsParams } from '../../../core/contract/analyses/topics.ts';
  import type { Run } from '../../../core/contract/requests.ts';
  import { countOf, formatPercent } from '../../../core/contract/words.ts';
  import ChartPanel from '../../charts/ChartPanel.svelte';
  import { CATEGORY_COUNT, categoryColour, COLOURS } from '../../charts/colours.ts';
  import Finding from '../../components/Finding.svelte';
  import Panel from '../../components/Panel.svelte';
  import PanelGrid from '../../components/PanelGrid.svelte';
  import PickList from '../../components/PickList.svelte';
  import Warnings from '../../components/Warnings.svelte';
  import { barChart, barsHeight } from '../../models/bar-chart.ts';
  import { figuresOf } from '../../models/figures.ts';
  import LossCurve from '../../models/LossCurve.svelte';
  import type { Loss } from '../../models/LossCurve.svelte';
  import { tableFromRows } from '../../models/result-rows.ts';
  import ResultTables from '../../models/ResultTables.svelte';
  import { isOfPosts } from '../../models/row-opening.ts';
  import Rows from '../../models/Rows.svelte';
  import RowsDialog from '../../models/RowsDialog.svelte';
  import OverTime from '../../charts/OverTime.svelte';
  import SelectButton from '../../models/SelectButton.svelte';
  import Quote from '../Quote.svelte';
  import { coherenceChart } from './coherence-chart.ts';
  import type { Tried } from './coherence-chart.ts';

  interface Props {
    run: Run;
    topics: Topic[];
    comparison: Snippet;
    onchange: (params: Partial<TopicsParams>) => void;
  }
  let { run, topics, comparison, onchange }: Props = $props();

  const OTHERS = 'Smaller topics';
  const WORDS = 12;
  let chosen = $state(0);
  let isOpen = $state(false);
  const only = $derived({ topic: chosen });
  // There are only so many colours, so the smaller topics share one, unless one of them is chosen.
  const apart = $derived(topics.filter(({ topic }) => topic < CATEGORY_COUNT || topic === chosen));
  const labels = $derived([
    ...apart.map(({ name }) => name),
    ...(apart.length < topics.length ? [OTHERS] : []),
  ]);
  const topicNamed = (label: string) => apart.find(({ name }) => name === label)?.topic;

  function colourOf(label: string): string {
    const topic = topicNamed(label) ?? -1;
    return topic >= CATEGORY_COUNT ? COLOURS.ink : categoryColour(topic);
  }

  function slicesOf(rows: { period: string; topic: number; posts: number }[]) {
    const slices: Record<string, { key: string; label: string; posts: number }> = {};
    for (const { period, topic, posts } of rows) {
      const label = apart.find((one) => one.topic === topic)?.name ?? OTHERS;
      (slices[`${period} ${label}`] ??= { key: period, label, posts: 0 }).posts += posts;
    }
    return Object.values(slices);
  }
</script>

<Finding
  headline="Of {countOf(topics.length, 'topic')}, the largest is “{topics[0]
    .name}”, with {formatPercent(topics[0].share)}."
  detail="A topic is a set of words that share texts. Read its typical posts before you trust its name."
  figures={figuresOf(run.metrics, 'documents', 'coherence', 'perplexity', 'baselinePerplexity')}
/>
<Warnings warnings={run.warnings} onfix={onchange} />
{@render comparison()}
<PanelGrid>
  <PickList
    title="Topics"
    items={topics.map(({ topic, name, share }) => ({
      name,
      value: formatPercent(share),
      colour: categoryColour(topic),
    }))}
    {chosen}
    onpick={(at) => (chosen = at)}
  />
  <Rows {run} table="topic_words" {only}>
    {#snippet children(words: { word: string; weight: number }[])}
      {@const bars = words
        .slice(0, WORDS)
        .sort((a, b) => b.weight - a.weight)
        .map(({ word, weight }) => ({ name: word, value: weight, colour: categoryColour(chosen) }))}
      <ChartPanel
        title="Its words"
        name="topic words"
        height={barsHeight(WORDS)}
        draw={barChart(bars, 'Share of the topic’s words', formatPercent)}
        table={() => tableFromRows(words)}
      >
        {#snippet controls()}
          {#if isOfPosts(run)}
            <SelectButton posts={{ run, group: chosen, label: `Topic: ${topics[chosen].name}` }} />
          {/if}
        {/snippet}
      </ChartPanel>
    {/snippet}
  </Rows>
  <div class="wide">
    <Panel title="Its typical posts">
      {#snippet actions()}
        <button class="button quiet" onclick={() => (isOpen = true)}>Read all</button>
      {/snippet}
      <div class="quotes">
        <Rows {run} table="typical" {only} most={5}>
          {#snippet children(rows: { id: string | null; text: string }[])}
            {#each rows as { id, text }, at (at)}<Quote
                {text}
                id={isOfPosts(run) ? id : null}
              />{/each}
          {/snippet}
        </Rows>
      </div>
    </Panel>
  </div>
  <Rows {run} table="over_time">
    {#snippet children(rows: Parameters<typeof slicesOf>[0])}
      <OverTime
        title="Topics over time"
        slices={slicesOf(rows)}
        {labels}
        {colourOf}
        onpick={({ label }) => {
          chosen = topicNamed(label) ?? chosen;
          isOpen = label !== OTHERS;
        }}
      />
    {/snippet}
  </Rows>
  <Rows {run} table="coherence">
    {#snippet children(tried: Tried[])}
      {#if tried.length > 1}
        <ChartPanel
          title="How many topics"
          name="coherence"
          height={240}
          draw={coherenceChart(tried, topics.length)}
          table={() => tableFromRows(tried)}
          onpick={({ k }: Tried) => onchange({ k })}
        />
      {/if}
    {/snippet}
  </Rows>
  <Rows {run} table="loss">
    {#snippet children(losses: Loss[])}<LossCurve {losses} />{/snippet}
  </Rows>
  <ResultTables {run} preferred={['topics']} />
</PanelGrid>
{#if isOpen}
  <RowsDialog
    {run}
    behind={{ title: topics[chosen].name, table: 'post_topics', only }}
    onclose={() => (isOpen = false)}
  />
{/if}

<style>
  .quotes {
    padding: 0 var(--space-2) var(--space-2);
  }
</style>

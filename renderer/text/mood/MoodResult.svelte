<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Run } from '../../../core/contract/requests.ts';
  import { formatCount, formatPercent, listOf } from '../../../core/contract/words.ts';
  import ChartPanel from '../../charts/ChartPanel.svelte';
  import Finding from '../../components/Finding.svelte';
  import PanelGrid from '../../components/PanelGrid.svelte';
  import Warnings from '../../components/Warnings.svelte';
  import { barsHeight } from '../../models/bar-chart.ts';
  import { labelColours, labelLegend } from '../../models/label-colours.ts';
  import { tableFromRows } from '../../models/result-rows.ts';
  import ResultTables from '../../models/ResultTables.svelte';
  import OverTime from '../../charts/OverTime.svelte';
  import type { Scope } from '../../models/scope.svelte.ts';
  import SelectGroups from '../../models/SelectGroups.svelte';
  import Scorer from '../Scorer.svelte';
  import Examples from './Examples.svelte';
  import { groupsChart, MOST_GROUPS } from './groups.ts';
  import type { MoodRow } from './groups.ts';

  interface Props {
    run: Run;
    scope: Scope;
    rows: MoodRow[];
    comparison: Snippet;
  }
  let { run, scope, rows, comparison }: Props = $props();

  const by = (kind: MoodRow['by']) => rows.filter((row) => row.by === kind);
  const overall = $derived(by('all'));
  const labels = $derived(overall.map(({ label }) => label));
  const colourOf = $derived(labelColours(labels));
  let group: MoodRow = $derived(overall[0]);
  let examples: HTMLElement | undefined = $state();

  const finding = $derived.by(() => {
    const total = overall.reduce((sum, { posts }) => sum + posts, 0);
    const largest = [...overall].sort((a, b) => b.posts - a.posts).filter(({ posts }) => posts > 0);
    const named = (label: string) => (/^(neg|neu|pos)[a-z]+$/.test(label) ? label : `“${label}”`);
    const parts = largest
      .slice(0, 3)
      .map(
        ({ label, posts }, at) =>
          `${formatPercent(posts / total)} ${at === 0 ? 'of the posts read as ' : 'as '}${named(label)}`,
      );
    return {
      headline: `${listOf(parts)}.`,
      detail:
        run.params.method === 'lexicon'
          ? 'Scored by an English word list (VADER), which misses irony and context. A retweet counts again.'
          : 'Scored by the model that you trained. A retweet counts again.',
      figures: [
        {
          label: 'Posts',
          value: formatCount(total),
          help: 'The collected posts that have a text.',
        },
        ...overall.slice(0, 5).map(({ label, posts }) => ({
          label: label.charAt(0).toUpperCase() + label.slice(1),
          value: formatCount(posts),
          help: `The posts for which “${label}” is the likeliest label.`,
        })),
      ],
    };
  });

  function groupOf({ label }: MoodRow) {
    return { run, group: label, label: `Mood: ${label}`, name: label, colour: colourOf(label) };
  }

  function pick(kind: MoodRow['by'], key: string) {
    group = rows.find((row) => row.by === kind && row.key === key) ?? overall[0];
    examples?.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  }
</script>

<Finding {...finding} />
<SelectGroups groups={overall.filter(({ posts }) => posts > 0).map(groupOf)} />
<Warnings warnings={run.warnings} />
{@render comparison()}
<PanelGrid>
  <OverTime
    title="Mood over time"
    slices={by('time')}
    {labels}
    {colourOf}
    onpick={({ key }) => pick('time', key)}
  />
  {#each ['hashtag', 'community'] as const as kind (kind)}
    {@const own = by(kind)}
    {#if own.length > 0}
      <ChartPanel
        title="By {kind}"
        name="mood by {kind}"
        height={barsHeight(Math.min(MOST_GROUPS, own.length / labels.length)) + 12}
        legend={labelLegend(labels, colourOf)}
        draw={groupsChart(own, colourOf)}
        table={() => tableFromRows(own)}
        onpick={({ key }: MoodRow) => pick(kind, key)}
      />
    {/if}
  {/each}
  <div class="wide" bind:this={examples}>
    <Examples {run} {scope} {group} {labels} {colourOf} onclear={() => (group = overall[0])} />
  </div>
  <div class="wide"><Scorer {run} /></div>
  <ResultTables {run} preferred={['post_scores']} />
</PanelGrid>

<script lang="ts">
  import { ruleSentence, TRY_HASHTAGS } from '../../core/contract/analyses/patterns.ts';
  import type { PatternsParams } from '../../core/contract/analyses/patterns.ts';
  import { rowCount } from '../../core/contract/table.ts';
  import { countOf, formatCount } from '../../core/contract/words.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import Finding from '../components/Finding.svelte';
  import Panel from '../components/Panel.svelte';
  import PanelGrid from '../components/PanelGrid.svelte';
  import Warnings from '../components/Warnings.svelte';
  import type { Scope } from '../models/scope.svelte.ts';
  import ItemsetPosts from './ItemsetPosts.svelte';
  import type { Mined } from './miner.svelte.ts';
  import { firstRules, liftLegend, MOST_PLOTTED, plottedRules, rulesChart } from './rules.ts';
  import type { Rule } from './rules.ts';
  import Tables from './Tables.svelte';

  interface Props {
    mined: Mined;
    params: PatternsParams;
    scope: Scope;
    onfix: (params: Partial<PatternsParams>) => void;
  }
  let { mined, params, scope, onfix }: Props = $props();

  const SENTENCES = 50;
  const { tables, metrics, warnings } = $derived(mined);
  const [itemsets, count] = $derived([tables.itemsets, tables.rules].map(rowCount));
  const strongest = $derived(firstRules(tables.rules, SENTENCES));
  const plotted = $derived(plottedRules(tables.rules));
  let opened: string[] | null = $state.raw(null);

  const open = ({ antecedent, consequent }: Rule) =>
    (opened = [...antecedent.split(' '), consequent]);
  const finding = $derived({
    headline:
      count === 0
        ? 'No rule passes these thresholds.'
        : count === 1
          ? 'One rule passes these thresholds.'
          : `${formatCount(count)} rules pass these thresholds.`,
    detail:
      count === 0
        ? 'Other items, or other thresholds, may give some.'
        : 'A rule says what goes together, and not why. A lift near 1 is no more than chance.',
    figures: [
      {
        label: 'Baskets',
        value: formatCount(metrics.baskets),
        help: `The ${params.per === 'post' ? 'posts' : 'accounts'} that have any item.`,
      },
      {
        label: 'Itemsets',
        value: formatCount(itemsets),
        help: 'The sets of items that enough baskets hold.',
      },
      {
        label: 'Rules',
        value: formatCount(count),
        help: 'Each predicts one item from some others.',
      },
    ],
  });
</script>

<Finding {...finding} />
<Warnings {warnings} {onfix} />
{#if count === 0 && params.items === 'settings'}<div>
    <button class="button" onclick={() => onfix(TRY_HASHTAGS.params)}>{TRY_HASHTAGS.label}</button>
  </div>{/if}
<PanelGrid>
  {#if count > 0}
    <Panel title="The strongest rules">
      <ol>
        {#each strongest as rule, at (at)}
          <li>
            <button class="item" onclick={() => open(rule)}>
              <span>
                {ruleSentence(rule, params)}
                <span class="soft small">
                  {countOf(rule.count, params.per === 'post' ? 'post' : 'account')}
                </span>
              </span>
            </button>
          </li>
        {/each}
      </ol>
    </Panel>
    <ChartPanel
      title="Support against confidence"
      name="rules"
      note={count > MOST_PLOTTED
        ? `${formatCount(plotted.length)} of the rules: the best supported, and others of every lift.`
        : undefined}
      height={240}
      legend={liftLegend(plotted)}
      draw={rulesChart(plotted)}
      table={() => tables.rules}
      onpick={open}
    />
  {/if}
  <div class="wide tables">
    <Tables {tables} {params} {scope} onopen={(items) => (opened = items)} />
  </div>
</PanelGrid>
{#if opened}<ItemsetPosts
    items={opened}
    {params}
    where={scope.where}
    onclose={() => (opened = null)}
  />{/if}

<style>
  ol {
    flex: 1 1 0;
    min-height: 240px;
    overflow-y: auto;
  }
  .item {
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--line);
    border-radius: 0;
    overflow-wrap: anywhere;
  }
  .small {
    white-space: nowrap;
  }
  .tables {
    height: 400px;
  }
</style>

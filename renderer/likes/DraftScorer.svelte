<script lang="ts">
  import { featureLabel } from '../../core/contract/analyses/likes-features.ts';
  import { countOf, formatCount, formatNumber } from '../../core/contract/words.ts';
  import { draftFeatures, scoreDraft, typicalValue } from '../../core/ml/likes/draft.ts';
  import type { LikesFit } from '../../core/ml/likes/fit.ts';
  import Panel from '../components/Panel.svelte';

  let { fit }: { fit: LikesFit } = $props();

  let text = $state('');
  const given: Record<string, number | null | undefined> = $state({});

  const fromText = $derived(draftFeatures(text));
  const features = $derived(fit.problem.features);
  const asked = $derived(features.filter(({ name }) => !fromText.has(name)));
  const isRefused = (at: number) =>
    features[at].kind === 'count' && (given[features[at].name] ?? 0) < 0;
  const givenValue = (at: number) => (isRefused(at) ? null : given[features[at].name]);
  const valueOf = (at: number) =>
    fromText.get(features[at].name)?.() ?? givenValue(at) ?? typicalValue(fit.problem, at);
  const score = $derived(scoreDraft(fit, valueOf));
  const count = (value: number) => (value < 1e9 ? formatCount(value) : formatNumber(value));
  const target = $derived(fit.problem.data.params.target);
</script>

<Panel
  title="Score a draft"
  note="What posts like it got in these files. Posts known only from retweets did better than most."
>
  <div class="draft">
    <div class="stack">
      <textarea
        class="input"
        rows="4"
        dir="auto"
        aria-label="Draft post"
        placeholder="Type a post, with its #hashtags, @mentions and links"
        bind:value={text}></textarea>
      <output aria-label="Draft’s score">
        {#if fit.descent.stop === 'diverged'}
          <span class="soft">A diverged model cannot score a draft.</span>
        {:else if text.trim() === ''}
          <span class="soft">Its predicted {target} appear here.</span>
        {:else}
          <strong>
            About {count(score.count)}
            {count(score.count) === '1' ? target.replace(/ies$/, 'y').replace(/s$/, '') : target}
          </strong>
          <span class="soft">
            On {countOf(score.examples, fit.problem.test ? 'held-out post' : 'training post')}, the
            model’s errors put 8 in 10 between {count(score.low)} and {count(score.high)}.
          </span>
        {/if}
      </output>
    </div>
    <div class="values">
      {#each asked as feature (feature.name)}
        {@const typical = typicalValue(fit.problem, features.indexOf(feature))}
        <label class="row small">
          <span class="grow clipped soft">
            {featureLabel(feature.name)}{feature.name === 'account_age' ? ', days' : ''}
          </span>
          {#if feature.kind === 'flag'}
            <input
              type="checkbox"
              checked={(given[feature.name] ?? typical) === 1}
              onchange={({ currentTarget }) =>
                (given[feature.name] = Number(currentTarget.checked))}
            />
          {:else}
            <input
              class="input"
              type="number"
              min={feature.kind === 'count' ? 0 : undefined}
              aria-invalid={isRefused(features.indexOf(feature))}
              step="any"
              placeholder={formatNumber(typical)}
              bind:value={given[feature.name]}
            />
          {/if}
        </label>
      {/each}
    </div>
  </div>
</Panel>

<style>
  .draft {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(340px, 1fr));
    gap: var(--space-4) var(--space-6);
    padding: var(--space-1) var(--space-4) var(--space-4);
  }
  output {
    display: grid;
    align-content: start;
    min-height: 48px;
  }
  strong {
    font-size: var(--text-lead);
    font-weight: 600;
    line-height: 28px;
  }
  .values {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
    grid-auto-rows: var(--control-height);
    gap: var(--space-1) var(--space-4);
  }
  input[type='number'] {
    width: 76px;
    text-align: right;
  }
  input::-webkit-inner-spin-button {
    display: none;
  }
</style>

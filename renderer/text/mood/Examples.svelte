<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Run } from '../../../core/contract/requests.ts';
  import Panel from '../../components/Panel.svelte';
  import type { ColourOf } from '../../models/label-colours.ts';
  import Rows from '../../models/Rows.svelte';
  import type { Scope } from '../../models/scope.svelte.ts';
  import SelectButton from '../../models/SelectButton.svelte';
  import { details } from '../../state/details.svelte.ts';
  import Quote from '../Quote.svelte';
  import { groupName, postsOf } from './group-posts.ts';
  import type { MoodRow } from './groups.ts';

  interface Props {
    run: Run;
    scope: Scope;
    group: MoodRow;
    labels: string[];
    colourOf: ColourOf;
    onclear: () => void;
  }
  let { run, scope, group, labels, colourOf, onclear }: Props = $props();

  const { by, key } = $derived(group);
</script>

<Panel
  title="Example posts"
  note="The clearest cases of each label. Click a bar above for those of its hashtag, community or time."
>
  {#snippet actions()}
    {#if by === 'hashtag'}
      <button class="button quiet" onclick={() => details.open('hashtag', key)}>
        All its posts
      </button>
    {/if}
    {#if by !== 'all'}
      <SelectButton class="quiet" posts={postsOf(group, run, scope)} />
      <button class="chip" onclick={onclear}>
        <bdi class="clipped">{groupName(group)}</bdi>
        <X size={12} aria-label="Clear" />
      </button>
    {/if}
  {/snippet}
  <Rows {run} table="examples" only={{ by, key }}>
    {#snippet children(rows: { label: string; id: string; text: string }[])}
      <div class="labels">
        {#each labels.filter((one) => rows.some(({ label }) => label === one)) as label (label)}
          <section aria-label={label}>
            <h3 class="row">
              <span class="swatch" style:background={colourOf(label)}></span><bdi class="clipped">
                {label}
              </bdi>
            </h3>
            {#each rows.filter((row) => row.label === label) as { id, text } (id)}<Quote
                {id}
                {text}
              />{/each}
          </section>
        {/each}
      </div>
    {/snippet}
  </Rows>
</Panel>

<style>
  .labels {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
    gap: var(--space-3);
    padding: var(--space-1) var(--space-2) var(--space-3);
  }
  h3 {
    padding: 0 var(--space-2) var(--space-1);
  }
</style>

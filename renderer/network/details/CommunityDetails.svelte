<script lang="ts">
  import { categoryColour } from '../../charts/colours.ts';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import { columnOf } from '../../../core/contract/table.ts';
  import SelectButton from '../../models/SelectButton.svelte';
  import Heading from './Heading.svelte';
  import NodeList from './NodeList.svelte';

  let { explorer, number }: { explorer: Explorer; number: number } = $props();

  const { data, look } = $derived(explorer);
  const posts = $derived(explorer.postsOf(number));
  const cell = (column: string) => String(columnOf(data.communities, column)[number] ?? '');
  const members = $derived(
    data.ids.flatMap((_, node) =>
      data.measures.community[node] === number
        ? { node, count: data.measures[look.usualSize][node] }
        : [],
    ),
  );

  function rename(input: HTMLInputElement) {
    look.rename(number, input.value);
    input.value = look.communityNames[number];
  }
</script>

<Heading {explorer} title="Community {number}">
  <label class="row">
    <span class="swatch" style:background={categoryColour(number)}></span>
    <input
      class="input grow"
      aria-label="Community’s name"
      maxlength="80"
      placeholder={cell('name')}
      value={look.communityNames[number]}
      onchange={({ currentTarget }) => rename(currentTarget)}
    />
  </label>
  {#each ['hashtags', 'words'] as column (column)}
    {#if cell(column)}
      <div>
        <p class="soft small">Distinctive {column}</p>
        <p dir="auto">{cell(column)}</p>
      </div>
    {/if}
  {/each}
  {#if posts}<SelectButton {posts} />{/if}
  <button class="button" onclick={() => explorer.narrow({ communities: [number] })}>
    Show only this community
  </button>
</Heading>
<NodeList {explorer} title="Members" entries={members} />

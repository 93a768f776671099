<!-- @component A button for each label or cluster of a run, which selects its posts. -->
<script lang="ts">
  import type { Group } from './group-chips.ts';
  import SelectButton from './SelectButton.svelte';

  let { groups }: { groups: (Group & { name: string; colour: string })[] } = $props();
</script>

<div class="row" role="group" aria-label="Select the posts of">
  <span class="soft">Select</span>
  {#each groups as posts (posts.group)}
    <SelectButton {posts}>
      <span class="swatch" style:background={posts.colour}></span>
      <bdi class="clipped">{posts.name}</bdi>
    </SelectButton>
  {/each}
</div>

<style>
  div {
    flex-wrap: wrap;
  }
  bdi {
    max-width: 160px;
  }
</style>

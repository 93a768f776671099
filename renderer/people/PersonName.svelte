<script lang="ts">
  import type { Person } from '../../core/contract/people.ts';

  let { person }: { person: Person } = $props();
</script>

<span class="grow clipped">
  <bdi class="handle">{person.handle ? `@${person.handle}` : person.id}</bdi>
  {#if person.name}<bdi class="soft">{person.name}</bdi>{/if}
</span>

<style>
  .handle {
    font-weight: 500;
  }
</style>

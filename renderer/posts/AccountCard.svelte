<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import type { Account } from '../../core/contract/workspace.ts';
  import Facts from '../components/Facts.svelte';

  let { account }: { account: Account } = $props();
</script>

<div>
  <h3 class="row">
    <bdi class="clipped">{account.name ?? account.handle ?? account.id}</bdi>
    {#if account.verified}<BadgeCheck size={14} role="img" aria-label="Verified" />{/if}
  </h3>
  <p class="soft clipped">{account.handle ? `@${account.handle}` : `Id ${account.id}`}</p>
</div>
<Facts
  facts={[
    ['Followers', account.followers],
    ['Following', account.friends],
    ['Posts here', account.postCount],
  ]}
/>

<style>
  h3 {
    gap: var(--space-1);
    font-size: var(--text-large);
  }
</style>

<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../components/IconButton.svelte';
  import { notices } from '../state/notices.svelte.ts';
</script>

<div class="notices stack">
  {#each notices.all as { id, tone, message, hint } (id)}
    {@const Icon = tone === 'good' ? CircleCheck : CircleAlert}
    <div class="notice floating" role={tone === 'good' ? 'status' : 'alert'}>
      <span class="icon" style:color="var(--{tone})"><Icon size={16} /></span>
      <div class="text grow">
        <p>{message}</p>
        {#if hint}<p class="soft">{hint}</p>{/if}
      </div>
      <IconButton icon={X} label="Dismiss" onclick={() => notices.dismiss(id)} />
    </div>
  {/each}
</div>

<style>
  .notices {
    position: fixed;
    z-index: 5;
    bottom: 44px;
    left: 50%;
    width: 480px;
    transform: translateX(-50%);
  }
  .notice {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  }
  .icon {
    display: flex;
    padding-top: 6px;
  }
  .text {
    padding: var(--space-1) 0;
    overflow-wrap: anywhere;
  }
</style>

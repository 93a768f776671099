<!-- @component Stands where a result would be: empty, waiting or failed. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    icon?: LucideIcon;
    title: string;
    hint?: string;
    role?: 'status' | 'alert';
    children?: Snippet;
  }
  let { icon: Icon, title, hint, role = 'status', children }: Props = $props();
</script>

<div class="message" {role}>
  {#if Icon}<span class="icon soft"><Icon size={20} /></span>{/if}
  <p class="title">{title}</p>
  {#if hint}<p class="soft">{hint}</p>{/if}
  {#if children}<div class="row actions">{@render children()}</div>{/if}
</div>

<style>
  .message {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
    min-height: 160px;
    padding: var(--space-6);
    text-align: center;
  }
  p {
    max-width: 480px;
    overflow-wrap: anywhere;
  }
  .icon {
    display: flex;
    margin-bottom: var(--space-2);
    padding: var(--space-3);
    border-radius: 50%;
    background: var(--surface-hover);
  }
  .title {
    font-size: var(--text-large);
    font-weight: 500;
  }
  .actions {
    margin-top: var(--space-3);
  }
</style>

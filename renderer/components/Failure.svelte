<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import type { Snippet } from 'svelte';
  import type { ErrorShape } from '../../core/contract/errors.ts';
  import Message from './Message.svelte';

  let { error, retry, children }: { error: ErrorShape; retry?: () => void; children?: Snippet } =
    $props();

  const isFault = $derived(error.code !== 'unsuitable' && error.code !== 'cancelled');
</script>

<Message
  icon={isFault ? CircleAlert : Info}
  title={error.message}
  hint={error.hint}
  role={isFault ? 'alert' : 'status'}
>
  {#if retry && error.code !== 'unsuitable'}
    <button class="button" onclick={retry}>Try again</button>
  {/if}
  {@render children?.()}
</Message>

<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import type { Snippet } from 'svelte';
  import type { ErrorShape } from '../../core/contract/errors.ts';
  import type { Params } from '../../core/contract/parameters.ts';
  import Message from './Message.svelte';

  interface Props {
    error: ErrorShape;
    retry?: () => void;
    onfix?: (params: Params) => void;
    children?: Snippet;
  }
  let { error, retry, onfix, children }: Props = $props();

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
  {#if error.fix && onfix}
    {@const { label, params } = error.fix}
    <button class="button" onclick={() => onfix(params)}>{label}</button>
  {/if}
  {@render children?.()}
</Message>

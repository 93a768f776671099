<!-- @component A failure that the selection may be the cause of, with the way back to all posts. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Failure from '../components/Failure.svelte';
  import { selection } from '../selection/selection.svelte.ts';
  import type { Scope } from './scope.svelte.ts';

  let { scope, error, ...rest }: { scope: Scope } & ComponentProps<typeof Failure> = $props();

  const isNarrow = $derived(scope.where !== null && error.code === 'unsuitable');
  const hint = $derived(
    isNarrow ? `The selection may leave too little. ${error.hint}` : error.hint,
  );
</script>

<Failure error={{ message: error.message, code: error.code, fix: error.fix, hint }} {...rest}>
  {#if isNarrow && scope.where === selection.where}
    <button class="button" onclick={() => selection.set([])}>Select all posts</button>
  {/if}
</Failure>

<!-- @component Keeps a fault in one part from taking down the window. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { toErrorShape } from '../../core/contract/errors.ts';
  import Failure from './Failure.svelte';

  let { children }: { children: Snippet } = $props();
</script>

<svelte:boundary
  onerror={(error) => {
    console.error(error);
  }}
>
  {@render children()}
  {#snippet failed(error, reset)}
    <Failure error={toErrorShape(error)} retry={reset} />
  {/snippet}
</svelte:boundary>

<!-- @component Adds some posts to the selection as a chip, or takes that chip off again. -->
<script lang="ts">
  import Funnel from '@lucide/svelte/icons/funnel';
  import type { Snippet } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Chip } from '../../core/contract/chips.ts';
  import { tooltip } from '../components/tooltip.ts';
  import { selection } from '../selection/selection.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { chipOfGroup, selectGroup } from './group-chips.ts';
  import type { Group } from './group-chips.ts';

  interface Props extends HTMLButtonAttributes {
    /** A function gives a group that has first to be worked out. */
    posts: Chip | Group | (() => Promise<Group>);
    children?: Snippet;
  }
  let { posts, children, class: manner, ...rest }: Props = $props();

  let isBusy = $state(false);
  const inForce = $derived.by(() => {
    if (typeof posts === 'function') return undefined;
    if ('run' in posts) return chipOfGroup(posts);
    return selection.has(posts) ? posts : undefined;
  });

  async function add() {
    const wanted = typeof posts === 'function' ? await posts() : posts;
    if ('run' in wanted) await selectGroup(wanted);
    else selection.add(wanted);
  }

  async function toggle() {
    if (isBusy) return;
    isBusy = true;
    if (inForce) selection.remove(inForce);
    else await add().catch((error: unknown) => notices.fail(error));
    isBusy = false;
  }
</script>

<button
  class={['button', manner]}
  aria-pressed={inForce !== undefined}
  aria-busy={isBusy || undefined}
  onclick={toggle}
  {@attach tooltip(
    inForce ? 'Takes these posts off the selection.' : 'Has every screen go by these posts.',
  )}
  {...rest}
>
  {#if children}{@render children()}{:else}<Funnel size={14} /> Select its posts{/if}
</button>

<style>
  button[aria-busy='true'] {
    cursor: progress;
  }
</style>

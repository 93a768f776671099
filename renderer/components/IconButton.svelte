<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { tooltip } from './tooltip.ts';

  let {
    icon: Icon,
    label,
    ...rest
  }: { icon: LucideIcon; label: string } & HTMLButtonAttributes = $props();
</script>

<button class="button quiet icon" aria-label={label} {@attach tooltip(label)} {...rest}>
  <Icon size={16} />
</button>

<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { chipLabel } from '../../core/contract/chips.ts';
  import { selection } from './selection.svelte.ts';
</script>

<div class="row" role="group" aria-label="Selection">
  {#each selection.chips as chip (chip)}
    <button
      class="chip"
      aria-label="Remove {chipLabel(chip)}"
      onclick={() => selection.remove(chip)}
    >
      <bdi class="clipped">{chipLabel(chip)}</bdi><X size={12} />
    </button>
  {/each}
</div>

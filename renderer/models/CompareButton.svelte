<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';

  let { isOn = $bindable() }: { isOn: boolean } = $props();
</script>

<button class="button" aria-pressed={isOn} onclick={() => (isOn = !isOn)}>
  <Scale size={14} /> Compare with everyone else
</button>

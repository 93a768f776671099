<!-- @component Shows on every export button whether pseudonyms are on. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import VenetianMask from '@lucide/svelte/icons/venetian-mask';
  import { pseudonyms } from './pseudonyms.svelte.ts';
</script>

{#if pseudonyms.isOn}<VenetianMask size={14} color="var(--accent)" />{:else}<Download
    size={14}
  />{/if}

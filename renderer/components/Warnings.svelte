<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Params } from '../../core/contract/parameters.ts';
  import type { Warning } from '../../core/contract/result.ts';

  let { warnings, onfix }: { warnings: Warning[]; onfix?: (params: Params) => void } = $props();

  const offersFirst = ({ fix }: Warning, at: number) =>
    warnings.findIndex((other) => other.fix?.label === fix?.label) === at;
</script>

{#if warnings.length > 0}
  <ul aria-label="Warnings">
    {#each warnings as warning, at (at)}
      {@const { code, message, fix } = warning}
      <li class="row" data-code={code}>
        <span class="icon"><TriangleAlert size={16} /></span>
        <p class="grow">{message}</p>
        {#if fix && onfix && offersFirst(warning, at)}
          <button class="button" onclick={() => onfix(fix.params)}>
            <span class="clipped">{fix.label}</span>
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    flex: none;
    padding: var(--space-1) var(--space-3);
    border-radius: var(--radius-large);
    background: var(--caution-wash);
  }
  li {
    gap: var(--space-3);
    min-height: 36px;
    padding: var(--space-1) 0;
    overflow-wrap: anywhere;
  }
  .icon {
    display: flex;
    color: var(--caution);
  }
  .button {
    max-width: 260px;
  }
</style>

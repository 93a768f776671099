<script lang="ts">
  import type { ImportCounts } from '../../core/contract/imports.ts';
  import { formatCount } from '../../core/contract/words.ts';
  import { tooltip } from '../components/tooltip.ts';

  let { sources }: { sources: ImportCounts[] } = $props();

  const COUNTS = [
    ['records', 'Records', 'Top-level posts or rows.'],
    ['added', 'Added', 'Rows, and records whose post had not been collected before.'],
    ['duplicates', 'Merged', 'Repeats of a post, which keeps its highest counts and fullest text.'],
    ['skipped', 'Skipped', 'Records that are not posts, such as delete and limit notices.'],
    ['rejected', 'Rejected', 'Records that could not be read.'],
  ] as const;
</script>

<dl>
  {#each COUNTS as [key, label, help] (key)}
    {@const count = sources.reduce((sum, source) => sum + source[key], 0)}
    <div
      class="row"
      class:lost={key === 'rejected' && count > 0}
      role="group"
      aria-label={label}
      {@attach tooltip(help)}
    >
      <dt class="grow soft">{label}</dt>
      <dd>{formatCount(count)}</dd>
    </div>
  {/each}
</dl>

<style>
  .lost,
  .lost dt {
    color: var(--danger);
  }
</style>

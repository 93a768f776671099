<script lang="ts">
  import type { SourceReport } from '../../core/contract/imports.ts';
  import { formatCount } from '../../core/contract/words.ts';
  import { tooltip } from '../components/tooltip.ts';

  let { source }: { source: SourceReport } = $props();

  const COUNTS = [
    ['records', 'Records', 'Top-level posts or rows in the file.'],
    ['added', 'Added', 'Records whose post had not been collected before.'],
    ['duplicates', 'Merged', 'Repeats of a post, which keeps its highest counts and fullest text.'],
    ['skipped', 'Skipped', 'Records that are not posts, such as delete and limit notices.'],
    ['rejected', 'Rejected', 'Records that could not be read.'],
  ] as const;

  function formatSize(bytes: number): string {
    const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
    return `${Number((bytes / 1000 ** power).toPrecision(3))} ${['bytes', 'kB', 'MB', 'GB'][power]}`;
  }

  const traits = $derived([source.format, source.compression, source.encoding]);
</script>

<article aria-label={source.file}>
  <h3>{source.file}</h3>
  <p class="soft small">{[...traits, formatSize(source.bytes)].filter(Boolean).join(' · ')}</p>
  <dl>
    {#each COUNTS as [key, label, help] (key)}
      <div
        class="row"
        class:lost={key === 'rejected' && source.rejected > 0}
        role="group"
        aria-label={label}
        {@attach tooltip(help)}
      >
        <dt class="grow soft">{label}</dt>
        <dd>{formatCount(source[key])}</dd>
      </div>
    {/each}
  </dl>
  {#if source.rejections.length > 0}
    <ul class="small" aria-label="Rejected records">
      {#each source.rejections as { line, reason }, at (at)}
        <li><strong>Line {formatCount(line)}:</strong> {reason}</li>
      {/each}
      {#if source.rejected > source.rejections.length}
        <li class="soft">and {formatCount(source.rejected - source.rejections.length)} more</li>
      {/if}
    </ul>
  {/if}
</article>

<style>
  article {
    padding: var(--space-3);
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
    overflow-wrap: anywhere;
  }
  dl {
    margin-top: var(--space-2);
  }
  .lost,
  .lost dt {
    color: var(--danger);
  }
  ul {
    display: grid;
    gap: var(--space-1);
    max-height: 200px;
    margin-top: var(--space-2);
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
    overflow-y: auto;
  }
  strong {
    font-weight: 600;
  }
</style>

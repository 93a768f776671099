<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { formatCount } from '../../core/contract/words.ts';
  import type { StoredSource } from '../../core/contract/workspace.ts';
  import IconButton from '../components/IconButton.svelte';
  import { tooltip } from '../components/tooltip.ts';
  import { host } from '../host/index.ts';
  import { app } from '../state/app.svelte.ts';
  import Counts from './Counts.svelte';

  let { source }: { source: StoredSource } = $props();

  let isAsking = $state(false);

  const FOLLOW_HELP =
    'Adds what a collector appends to it, while this workspace is open.' +
    (host.kind === 'browser' ? ' An uploaded file is a copy: name it after "roost serve".' : '');

  function formatSize(bytes: number): string {
    const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
    return `${Number((bytes / 1000 ** power).toPrecision(3))} ${['bytes', 'kB', 'MB', 'GB'][power]}`;
  }

  const traits = $derived([
    source.format,
    source.compression,
    source.encoding,
    formatSize(source.bytes),
  ]);
</script>

<article aria-label={source.file}>
  <header>
    <div class="grow">
      <h3>{source.file}</h3>
      <p class="soft small">{traits.filter(Boolean).join(' · ')}</p>
      {#if source.table}<p class="soft small">In the table {source.table}</p>{/if}
    </div>
    <IconButton icon={Trash2} label="Remove this source" onclick={() => (isAsking = !isAsking)} />
  </header>
  {#if isAsking}
    <p>Take what came only from this file out of the workspace? The file itself is not touched.</p>
    <div class="row">
      <button class="button primary" onclick={() => app.remove(source)}>Remove</button>
      <button class="button" onclick={() => (isAsking = false)}>Keep it</button>
    </div>
  {:else}
    <Counts sources={[source]} />
  {/if}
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
  {#if source.path !== null}
    <label class="row" {@attach tooltip(FOLLOW_HELP)}>
      <input
        type="checkbox"
        checked={app.following.ids.includes(source.id)}
        onchange={({ currentTarget }) => app.following.set(source.id, currentTarget.checked)}
      />
      Keep following this file
    </label>
  {/if}
</article>

<style>
  article {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    padding: var(--space-3);
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
    overflow-wrap: anywhere;
  }
  header {
    display: flex;
  }
  header :global(.button) {
    margin: calc(-1 * var(--space-1));
  }
  ul,
  label {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }
  ul {
    display: grid;
    gap: var(--space-1);
    max-height: 200px;
    overflow-y: auto;
  }
  strong {
    font-weight: 600;
  }
</style>

<script lang="ts">
  import Database from '@lucide/svelte/icons/database';
  import FileDown from '@lucide/svelte/icons/file-down';
  import { countOf } from '../../core/contract/words.ts';
  import { formatDay } from '../components/dates.ts';
  import ProgressBar from '../components/ProgressBar.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import mark from './mark.svg';

  const recent = new Query((signal) => engine.request('workspace.recent', {}, signal));
</script>

<main aria-label="Welcome">
  <div class="page">
    <header>
      <h1 class="row"><img src={mark} alt="" width="36" height="36" /> Roost</h1>
      <p class="soft">Study your tweets with no code. Nothing leaves this computer.</p>
    </header>

    <div class="zone stack">
      <span class="soft"><FileDown size={28} strokeWidth={1.5} /></span>
      {#if app.opening}
        <p class="ask">Reading your files</p>
        {#each engine.jobs as job (job.id)}<ProgressBar {job} />{/each}
      {:else}
        <div>
          <p class="ask">Drop files or a folder here</p>
          <p class="soft">
            Twitter and X in JSON, CSV or an archive, Bluesky, Mastodon, spreadsheets and edge
            lists, packed or not
          </p>
        </div>
        <div class="row">
          <button class="button large primary" onclick={() => app.perform({ name: 'open' })}>
            Open…
          </button>
          <button class="button large" onclick={() => app.perform({ name: 'sample' })}>
            Try the sample
          </button>
        </div>
      {/if}
    </div>

    {#if recent.value?.length}
      <section aria-label="Recent workspaces">
        <h2 class="soft small">Recent workspaces</h2>
        {#each recent.value.slice(0, 6) as { name, file, posts, openedAt } (file.path)}
          <button class="item" title={file.path} onclick={() => app.open([file])}>
            <span class="row soft"><Database size={14} /></span>
            <span class="grow clipped">{name}</span>
            <span class="soft small">{countOf(posts, 'post')} · {formatDay(openedAt)}</span>
          </button>
        {/each}
      </section>
    {/if}
  </div>
</main>

<style>
  main {
    display: flex;
    flex: 1;
    padding: var(--space-8);
    overflow-y: auto;
  }
  .page {
    display: grid;
    grid-template-columns: minmax(0, 560px);
    gap: var(--space-6);
    margin: auto;
  }
  header {
    text-align: center;
  }
  h1 {
    justify-content: center;
    gap: var(--space-3);
    margin-bottom: var(--space-2);
    font-size: var(--text-title);
    font-weight: 600;
    line-height: 36px;
    letter-spacing: -0.02em;
  }
  .zone {
    align-items: center;
    justify-content: center;
    height: 240px;
    padding: var(--space-6) 80px;
    border: 1px dashed var(--line-strong);
    border-radius: var(--space-4);
    background: var(--surface-sunken);
    text-align: center;
  }
  .zone > :global(*) {
    max-width: 100%;
  }
  .ask {
    font-size: var(--text-large);
    font-weight: 500;
    line-height: 24px;
  }
  h2 {
    padding: 0 var(--space-2) var(--space-1);
  }
</style>

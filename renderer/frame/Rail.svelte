<script lang="ts">
  import { app } from '../state/app.svelte.ts';
  import { PALETTE, shortcutOf } from './commands.ts';
  import mark from './mark.svg';
  import { SCREENS } from './screens.ts';
</script>

<nav aria-label="Screens">
  <div class="brand row"><img src={mark} alt="" width="20" height="20" /> Roost</div>
  {#each SCREENS as { name, label, icon: Icon } (name)}
    <button
      class="item"
      aria-current={app.screen === name ? 'page' : undefined}
      onclick={() => app.show(name)}
    >
      <Icon size={16} />
      {label}
    </button>
  {/each}
  <span class="grow"></span>
  <button class="item small" onclick={() => app.perform(PALETTE.command)}>
    <span class="grow">{PALETTE.label}</span>
    {shortcutOf(PALETTE)}
  </button>
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 2px;
    width: var(--rail-width);
    padding: 0 var(--space-2) var(--space-2);
    border-right: 1px solid var(--line);
    background: var(--surface-sunken);
  }
  .brand {
    height: 44px;
    margin-bottom: var(--space-1);
    padding: 0 6px;
    font-size: var(--text-large);
    font-weight: 600;
  }
  .item {
    height: var(--space-8);
    color: var(--ink-soft);
    font-weight: 500;
  }
  .item[aria-current],
  .item[aria-current]:hover {
    background: var(--accent-wash);
    color: var(--accent);
  }
</style>

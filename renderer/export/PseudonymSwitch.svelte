<!-- @component The switch for all exports, with its warning. -->
<script lang="ts">
  import { PSEUDONYM_WARNING } from '../../core/contract/export.ts';
  import { pseudonyms } from './pseudonyms.svelte.ts';

  let { role = 'switch' }: { role?: 'switch' | 'menuitemcheckbox' } = $props();

  const id = $props.id();
</script>

<button
  class="item"
  type="button"
  {role}
  aria-checked={pseudonyms.isOn}
  aria-describedby={id}
  onclick={() => (pseudonyms.isOn = !pseudonyms.isOn)}
>
  <span class="grow">Pseudonymise</span>
  <span class="track" class:on={pseudonyms.isOn}></span>
</button>
<div {id} class="about small">
  <p class="soft">Replaces ids, handles and names in every export.</p>
  {#if pseudonyms.isOn}<p class="warning" role="status">{PSEUDONYM_WARNING}</p>{/if}
</div>

<style>
  .track {
    flex: none;
    width: 28px;
    padding: 2px;
    border-radius: 8px;
    background: var(--category-other);
  }
  .track::before {
    display: block;
    width: 12px;
    height: 12px;
    border-radius: 50%;
    background: var(--on-accent);
    content: '';
  }
  .on {
    background: var(--accent);
  }
  .on::before {
    margin-left: auto;
  }
  .about {
    padding: 0 var(--space-2) var(--space-1);
  }
  .warning {
    margin-top: var(--space-2);
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--caution-wash);
    color: var(--caution);
  }
</style>

<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    tabs: readonly { value: Value; label: string }[];
    value: Value;
  }
  let { label, tabs, value = $bindable() }: Props = $props();

  function move(event: KeyboardEvent & { currentTarget: HTMLElement }, at: number) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (step === undefined) return;
    const next = (at + step + tabs.length) % tabs.length;
    value = tabs[next].value;
    event.currentTarget.parentElement?.querySelectorAll('button')[next].focus();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as tab, at (tab.value)}
    <button
      role="tab"
      aria-selected={tab.value === value}
      tabindex={tab.value === value ? 0 : -1}
      onclick={() => (value = tab.value)}
      onkeydown={(event) => move(event, at)}
    >
      {tab.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    padding: 2px;
    border-radius: calc(var(--radius) + 2px);
    background: var(--surface-hover);
  }
  button {
    flex: 1 1 auto;
    height: var(--space-6);
    padding: 0 10px;
    border-radius: var(--radius);
    color: var(--ink-soft);
    font-weight: 500;
    text-align: center;
    white-space: nowrap;
  }
  button:hover {
    color: var(--ink);
  }
  [aria-selected='true'] {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line);
    color: var(--ink);
  }
</style>

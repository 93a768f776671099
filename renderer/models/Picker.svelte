<!-- @component A compact list of choices in a panel's header. -->
<script lang="ts">
  interface Props {
    label: string;
    choices: string[];
    value: string;
    onchange: (value: string) => void;
  }
  let { label, choices, value, onchange }: Props = $props();
</script>

{#if choices.length > 1}
  <select
    class="input"
    aria-label={label}
    {value}
    onchange={({ currentTarget }) => onchange(currentTarget.value)}
  >
    {#each choices as choice (choice)}<option value={choice}>{choice}</option>{/each}
  </select>
{/if}

<style>
  select {
    max-width: 160px;
  }
</style>

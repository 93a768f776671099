<!-- @component A labelled list of choices that depend on the data. -->
<script lang="ts">
  import { tooltip } from '../components/tooltip.ts';

  interface Props {
    label: string;
    help: string;
    choices: [value: string, label: string][];
    value: string;
    onchange: (value: string) => void;
  }
  let { label, help, choices, value, onchange }: Props = $props();

  const id = $props.id();
</script>

<div class="row" {@attach tooltip(help)}>
  <label class="grow" for={id}>{label}</label>
  <select
    {id}
    class="input"
    {value}
    onchange={({ currentTarget }) => onchange(currentTarget.value)}
  >
    {#each choices as [choice, name] (choice)}<option value={choice}>{name}</option>{/each}
  </select>
</div>

<style>
  select {
    width: 64%;
  }
</style>

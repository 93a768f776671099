<!-- @component Chooses the rows of a run: the posts, an imported table, or a SELECT. -->
<script lang="ts">
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Choice from '../fields/Choice.svelte';

  interface Props {
    workspace: Workspace;
    label: string;
    help: string;
    /** What `null` is called. Without it, `null` shows as the first source. */
    none?: string;
    value: string | null;
    onchange: (source: string | null) => void;
  }
  let { workspace, label, help, none, value, onchange }: Props = $props();

  // No table has a space in its name.
  const QUERY = 'a query';
  const names = $derived([
    ...(workspace.posts > 0 ? ['posts'] : []),
    ...workspace.tables.map(({ name }) => name),
  ]);
  const choices: [string, string][] = $derived([
    ...(none ? [['', none] satisfies [string, string]] : []),
    ...names.map((name): [string, string] => [name, name === 'posts' ? 'The posts' : name]),
    [QUERY, 'An SQL query…'],
  ]);
  const isQuery = $derived(value !== null && !names.includes(value));

  function choose(choice: string) {
    const from = value ?? names.at(0) ?? 'posts';
    onchange(choice === QUERY ? `SELECT * FROM ${from}` : choice || null);
  }
</script>

<Choice
  {label}
  {help}
  {choices}
  value={isQuery ? QUERY : (value ?? choices[0][0])}
  onchange={choose}
/>
{#if isQuery}
  <textarea
    class="input"
    rows="3"
    spellcheck="false"
    aria-label="{label}, as SQL"
    {value}
    onchange={({ currentTarget }) => onchange(currentTarget.value.trim() || null)}></textarea>
{/if}

<script lang="ts">
  import type { Answer } from '../../core/contract/requests/sql.ts';
  import type { Cell } from '../../core/contract/table.ts';
  import { countOf } from '../../core/contract/words.ts';
  import { details } from '../state/details.svelte.ts';
  import { engineRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';

  let { answer, title, name }: { answer: Answer; title: string; name: string } = $props();

  /** The columns that show what a row is about, the most telling first. */
  const SUBJECTS = [
    { kind: 'post', columns: ['post_id'] },
    { kind: 'post', columns: ['id', 'text'] },
    { kind: 'account', columns: ['id', 'handle'] },
    { kind: 'account', columns: ['author_id'] },
    { kind: 'account', columns: ['user_id'] },
    { kind: 'hashtag', columns: ['tag'] },
  ] as const;

  const source = $derived(engineRows({ kind: 'answer', id: answer.id }));
  const subject = $derived(
    SUBJECTS.find(({ columns }) => columns.every((column) => answer.columns.includes(column))),
  );

  function open(row: Record<string, Cell>) {
    const id = subject ? row[subject.columns[0]] : null;
    if (subject && id !== null) details.open(subject.kind, String(id));
  }
</script>

<div>
  <TablePanel {title} {name} {source} onopen={subject && open}>
    {#snippet heading()}
      <h2 class="clipped">{title}</h2>
      <span class="soft" role="status">
        {countOf(answer.rows, 'row')} in {Math.max(0.01, answer.seconds).toFixed(2)} s
      </span>
    {/snippet}
  </TablePanel>
</div>

<style>
  div {
    display: flex;
    flex: 1 0 240px;
  }
  span {
    padding-left: var(--space-2);
    white-space: nowrap;
  }
</style>

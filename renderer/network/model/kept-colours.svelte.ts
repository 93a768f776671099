import { untrack } from 'svelte';
import { engine } from '../../engine/client.svelte.ts';
import { Query } from '../../engine/query.svelte.ts';
import { keptChanges } from '../../models/kept.svelte.ts';
import { notices } from '../../state/notices.svelte.ts';
import type { Explorer } from './explorer.svelte.ts';
import { KEPT } from './look.svelte.ts';

/** Reads the kept column that the nodes are to be coloured by. Call it while a component starts. */
export function readKeptColours({ look, data }: Explorer): void {
  const isOffered = $derived(look.colourBy in look.colourChoices);
  const read = new Query((signal) => {
    const { colourBy: choice, keptTable: table } = look;
    if (!table || !isOffered || !choice.startsWith(KEPT)) return null;
    const { count } = keptChanges;
    const column = { run: data.run.id, table, name: choice.slice(KEPT.length) };
    return engine
      .request('columns.ofNodes', column, signal)
      .then((values) => ({ choice, values, count }));
  });
  $effect(() => {
    look.keptValues = read.value;
    if (!isOffered) look.colourBy = 'community';
  });
  $effect(() => {
    const { error } = read;
    if (error) untrack(() => notices.warn(error.message, error.hint));
  });
}

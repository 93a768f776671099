<!-- @component The first rows as they are after the chosen stage, with its own columns first. -->
<script lang="ts">
  import type { RequestBody } from '../../../core/contract/requests.ts';
  import { namesIn } from '../../../core/ml/pipeline/wiring.ts';
  import Loading from '../../components/Loading.svelte';
  import Message from '../../components/Message.svelte';
  import { engine } from '../../engine/client.svelte.ts';
  import { Query } from '../../engine/query.svelte.ts';
  import { tableRead } from '../../models/row-opening.ts';
  import RunFailure from '../../models/RunFailure.svelte';
  import { ALL_POSTS, FollowedScope } from '../../models/scope.svelte.ts';
  import { app } from '../../state/app.svelte.ts';
  import { settled } from '../../state/settled.svelte.ts';
  import { localRows } from '../../table/row-source.ts';
  import TablePanel from '../../table/TablePanel.svelte';
  import type { Draft } from '../draft.svelte.ts';
  import { specOf, valueIn } from '../edits.ts';

  let { draft }: { draft: Draft } = $props();

  const { place, firstFault, columns } = $derived(draft);
  const isBlocked = $derived(firstFault >= 0 && firstFault <= place);
  const scope = new FollowedScope(() => app.screen === 'pipelines');
  const table = $derived(tableRead(draft.params.source));
  // As text, so that a change to a later stage or to the grid asks for nothing.
  const wanted = $derived(
    isBlocked || !columns.value
      ? null
      : JSON.stringify({
          source: draft.params.source,
          stages: draft.params.stages.slice(0, place + 1),
          where: table === null ? scope.current.where : null,
        }),
  );
  const resting = settled(() => wanted, 200);
  const preview = new Query((signal) => {
    if (resting.current === null) return null;
    return engine.request(
      'pipeline.preview',
      JSON.parse(resting.current) as RequestBody<'pipeline.preview'>,
      signal,
    );
  });

  const source = $derived.by(() => {
    if (!preview.value || preview.loading || resting.current !== wanted) return null;
    const { columns: all, rows } = preview.value;
    return localRows(all.map(({ name }, at) => ({ name, values: rows.map((row) => row[at]) })));
  });
  const styles = $derived.by(() => {
    const config = place < 0 ? undefined : draft.params.stages[place];
    const { inputs = {}, outputs = {} } = (config && specOf(config)) ?? {};
    const names = [
      ...Object.keys(outputs).slice(0, 1),
      ...Object.keys({ ...inputs, ...outputs }),
    ].flatMap((param) => (config ? namesIn(valueIn(config, param)) : []));
    const spelt = (name: string) =>
      preview.value?.columns.find((column) => column.name.toLowerCase() === name.toLowerCase())
        ?.name;
    return Object.fromEntries([...names, 'text'].map((name) => [spelt(name) ?? name, {}]));
  });
  const error = $derived(columns.error ?? preview.error);
</script>

<TablePanel
  title={place < 0 ? 'The first rows' : `The first rows after stage ${place + 1}`}
  name="preview"
  {source}
  {styles}
>
  {#if isBlocked}
    <Message
      title="Stage {firstFault + 1} needs mending first."
      hint={draft.checks[firstFault].problems[0].message}
    />
  {:else if error}
    <RunFailure scope={table === null ? scope.current : ALL_POSTS} {error} />
  {:else if columns.value || columns.loading}
    <Loading label="Trying the stages on the start of the data" />
  {:else}
    <Message title="This workspace is empty." hint="Drop files on the window to add them." />
  {/if}
</TablePanel>

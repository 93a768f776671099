<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { toErrorShape } from '../../core/contract/errors.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Boundary from '../components/Boundary.svelte';
  import Failure from '../components/Failure.svelte';
  import { app } from '../state/app.svelte.ts';
  import Rail from './Rail.svelte';
  import { SCREENS } from './screens.ts';
  import StatusBar from './StatusBar.svelte';
  import TopBar from './TopBar.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  // A screen stays mounted once visited, and so keeps its state.
  const visited = new SvelteSet<string>();
  $effect(() => {
    visited.add(app.screen);
  });
</script>

<Rail />
<div class="column">
  <TopBar {workspace} />
  {#each SCREENS.filter(({ name }) => visited.has(name)) as { name, label, load } (name)}
    <main aria-label={label} hidden={name !== app.screen}>
      {#await load() then { default: Screen }}
        <Boundary><Screen {workspace} /></Boundary>
      {:catch error}
        <Failure error={toErrorShape(error)} retry={() => location.reload()} />
      {/await}
    </main>
  {/each}
  <StatusBar {workspace} />
</div>

<style>
  .column {
    display: grid;
    flex: 1;
    grid-template: 44px minmax(0, 1fr) 28px / minmax(0, 1fr);
    min-width: 0;
  }
  main {
    display: flex;
  }
</style>

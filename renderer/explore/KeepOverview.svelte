<!-- @component The dashboard changes with every click, so it goes into the history only when asked. -->
<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import { overviewSpec } from '../../core/contract/analyses/overview.ts';
  import type { OverviewParams } from '../../core/contract/analyses/overview.ts';
  import { tooltip } from '../components/tooltip.ts';
  import { engine } from '../engine/client.svelte.ts';
  import { selection } from '../selection/selection.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';

  let { params }: { params: OverviewParams } = $props();

  const recipe = $derived({ analysis: overviewSpec.name, params, where: selection.where });
  let kept: unknown = $state.raw(null);
  let isBusy = $state(false);

  async function keep() {
    const asked = { recipe, chips: selection.chips };
    isBusy = true;
    try {
      await engine.request('analysis.run', asked);
      kept = asked.recipe;
    } catch (error) {
      notices.fail(error);
    }
    isBusy = false;
  }
</script>

<footer>
  <button
    class="button quiet"
    disabled={isBusy}
    onclick={() => (kept === recipe ? app.show('history') : keep())}
    {@attach tooltip('A kept overview can be compared, queried in SQL and put in a report.')}
  >
    <History size={14} />
    {kept === recipe ? 'Kept. Open History' : 'Keep this overview in History'}
  </button>
</footer>

<style>
  footer {
    padding: var(--space-1) var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>

<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import type { CoordinationParams } from '../../../core/contract/analyses/coordination.ts';
  import Section from '../../components/Section.svelte';
  import Fields from '../../fields/Fields.svelte';
  import type { StandingRun } from '../../models/standing-run.svelte.ts';
  import { handover } from '../../state/handover.svelte.ts';

  let { together }: { together: StandingRun<CoordinationParams> } = $props();

  const { spec, params, change, live } = $derived(together);

  function show() {
    const { kind: shared, window, minRepeats } = params;
    handover.showNetwork({ edges: null, kind: 'coordination', shared, window, minRepeats });
  }
</script>

<Section>
  <Fields {spec} {params} onchange={change} names={['kind', 'window', 'minRepeats']} />
  <button class="button" disabled={!live.run?.metrics.pairs} onclick={show}>
    <Waypoints size={14} /> Show as network
  </button>
</Section>
<Section title="More settings" folded>
  <Fields {spec} {params} onchange={change} names={['shuffles', 'seed']} />
</Section>

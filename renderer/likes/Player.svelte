<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import StepBack from '@lucide/svelte/icons/step-back';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import { formatCount } from '../../core/contract/words.ts';
  import IconButton from '../components/IconButton.svelte';
  import type { Replay } from './replay.svelte.ts';

  let { replay }: { replay: Replay } = $props();

  const label = $derived(`Step ${formatCount(replay.step)} of ${formatCount(replay.last)}`);

  function onkeydown(event: KeyboardEvent) {
    const move = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
    if (move === undefined) return;
    event.preventDefault();
    replay.seek(replay.step + move);
  }
</script>

<IconButton
  icon={replay.isPlaying ? Pause : Play}
  label={replay.isPlaying ? 'Pause' : 'Play the descent'}
  onclick={() => replay.toggle()}
/>
<IconButton icon={StepBack} label="Step back" onclick={() => replay.seek(replay.step - 1)} />
<IconButton
  icon={StepForward}
  label="Step forward"
  onclick={() => replay.seek(replay.step === replay.last ? 0 : replay.step + 1)}
/>
<input
  class="grow"
  type="range"
  aria-label="Step shown"
  aria-valuetext={label}
  min="0"
  max="1"
  step="any"
  value={Math.log1p(replay.step) / Math.log1p(replay.last)}
  oninput={({ currentTarget }) =>
    replay.seek(Math.round(Math.expm1(currentTarget.valueAsNumber * Math.log1p(replay.last))))}
  {onkeydown}
/>
<output class="soft small" aria-live="off">{label}</output>

<style>
  input {
    margin-left: var(--space-2);
  }
  output {
    min-width: 132px;
    text-align: right;
  }
</style>

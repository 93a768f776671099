<script lang="ts">
  import { untrack } from 'svelte';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Screen from '../components/Screen.svelte';
  import Section from '../components/Section.svelte';
  import Tabs from '../components/Tabs.svelte';
  import Labelling from './label/Labelling.svelte';
  import { Labels } from './label/labels.svelte.ts';
  import LabelControls from './label/LabelControls.svelte';
  import Mood from './mood/Mood.svelte';
  import MoodControls from './mood/MoodControls.svelte';
  import { TABS, TextStudy } from './study.svelte.ts';
  import TopicControls from './topics/TopicControls.svelte';
  import Topics from './topics/Topics.svelte';
  import TrainControls from './train/TrainControls.svelte';
  import Training from './train/Training.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  /** The lexicon reads this many posts in about two seconds. */
  const MOST_POSTS_AT_ONCE = 25_000;
  const { collected } = untrack(() => workspace);
  const study = new TextStudy(collected > 0 && collected <= MOST_POSTS_AT_ONCE);
  const labels = new Labels(study);
  if (collected === 0) study.tab = 'train';
</script>

<Screen asideLabel="Text settings">
  {#key study.tab}
    {#if study.tab === 'mood'}
      <Mood {workspace} {study} />
    {:else if study.tab === 'train'}
      <Training {study} />
    {:else if study.tab === 'label'}
      <Labelling {workspace} {study} {labels} />
    {:else}
      <Topics {study} />
    {/if}
  {/key}
  {#snippet aside()}
    <Section><Tabs label="View" tabs={TABS} bind:value={study.tab} /></Section>
    {#if study.tab === 'mood'}
      <MoodControls {workspace} {study} />
    {:else if study.tab === 'train'}
      <TrainControls {workspace} {study} />
    {:else if study.tab === 'label'}
      <LabelControls {study} {labels} />
    {:else}
      <TopicControls {workspace} {study} />
    {/if}
  {/snippet}
</Screen>

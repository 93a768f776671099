<script lang="ts">
  import { untrack } from 'svelte';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Screen from '../components/Screen.svelte';
  import Section from '../components/Section.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { handover } from '../state/handover.svelte.ts';
  import AccountControls from './account/AccountControls.svelte';
  import AccountPage from './account/AccountPage.svelte';
  import { Accounts } from './account/accounts.svelte.ts';
  import Coordination from './coordination/Coordination.svelte';
  import CoordinationControls from './coordination/CoordinationControls.svelte';
  import { coordinationSpec } from '../../core/contract/analyses/coordination.ts';
  import { MOST_POSTS_AT_ONCE } from '../components/RunPrompt.svelte';
  import SelectionNote from '../models/SelectionNote.svelte';
  import { StandingRun } from '../models/standing-run.svelte.ts';
  import { takeRecipes } from '../models/take-recipe.svelte.ts';
  import { app } from '../state/app.svelte.ts';

  let { workspace }: { workspace: Workspace } = $props();

  const TABS = [
    { value: 'account', label: 'Account' },
    { value: 'coordination', label: 'Coordination' },
  ] as const;
  let tab: (typeof TABS)[number]['value'] = $state('account');

  const { collected } = untrack(() => workspace);
  const isInView = (view: typeof tab) => app.screen === 'people' && tab === view;
  const accounts = new Accounts(collected, () => isInView('account'));
  const together = new StandingRun(
    coordinationSpec,
    'coordination',
    () => collected <= MOST_POSTS_AT_ONCE && isInView('coordination'),
  );

  takeRecipes(['similar', 'recommend', coordinationSpec.name], (recipe) => {
    tab = recipe.analysis === coordinationSpec.name ? 'coordination' : 'account';
    if (tab === 'account') accounts.takeUp(recipe);
    else together.takeUp(recipe.params);
  });

  $effect(() => {
    if (handover.account === null) return;
    accounts.id = handover.account;
    tab = 'account';
    handover.account = null;
  });
  $effect(() => {
    if (tab === 'coordination' && collected <= MOST_POSTS_AT_ONCE) together.isWanted = true;
  });
</script>

<Screen asideLabel="People settings">
  {#if tab === 'account'}
    <SelectionNote scope={accounts.scope} onrun={accounts.catchUp} />
    <AccountPage {accounts} />
  {:else}
    <Coordination {together} count={collected} />
  {/if}
  {#snippet aside()}
    <Section><Tabs label="View" tabs={TABS} bind:value={tab} /></Section>
    {#if tab === 'account'}<AccountControls {accounts} />{:else}<CoordinationControls
        {together}
      />{/if}
  {/snippet}
</Screen>

<script lang="ts">
  import Users from '@lucide/svelte/icons/users';
  import type { Account } from '../../../core/contract/workspace.ts';
  import { formatCount, isolated } from '../../../core/contract/words.ts';
  import { categoryColour } from '../../charts/colours.ts';
  import OverTime from '../../charts/OverTime.svelte';
  import Failure from '../../components/Failure.svelte';
  import Finding from '../../components/Finding.svelte';
  import Loading from '../../components/Loading.svelte';
  import Message from '../../components/Message.svelte';
  import Panel from '../../components/Panel.svelte';
  import PanelGrid from '../../components/PanelGrid.svelte';
  import Warnings from '../../components/Warnings.svelte';
  import { engine } from '../../engine/client.svelte.ts';
  import { Query } from '../../engine/query.svelte.ts';
  import { accountChip } from '../../models/group-chips.ts';
  import RunLoss from '../../models/RunLoss.svelte';
  import SelectButton from '../../models/SelectButton.svelte';
  import PostCard from '../../posts/PostCard.svelte';
  import { details } from '../../state/details.svelte.ts';
  import { handover } from '../../state/handover.svelte.ts';
  import PersonName from '../PersonName.svelte';
  import type { Accounts } from './accounts.svelte.ts';
  import HitRate from './HitRate.svelte';
  import ModelPanel from './ModelPanel.svelte';
  import Neighbours from './Neighbours.svelte';

  let { accounts }: { accounts: Accounts } = $props();

  const KINDS = ['post', 'retweet', 'reply', 'quote'];
  const { id, tfidf, word2vec, recommend } = $derived(accounts);
  const found = new Query((signal) =>
    id === null
      ? null
      : Promise.all([
          engine.request('account.get', { id }, signal),
          engine.request('people.activity', { id }, signal),
        ]),
  );

  // Following a name from low on the page must not land in the middle of the next.
  let start: HTMLElement | undefined = $state();
  $effect(() => {
    if (id === null || !start) return;
    start.parentElement?.scrollTo({ top: 0 });
    if (start.parentElement?.contains(document.activeElement)) start.focus();
  });

  function profileOf({
    id,
    name,
    handle,
    verified,
    followers,
    friends,
    statuses,
    postCount,
  }: Account) {
    const figures = [
      ['Posts here', postCount, 'Its posts in this workspace, whatever the selection.'],
      ['Followers', followers, 'As last seen.'],
      ['Following', friends, 'As last seen.'],
      ['Posts in all', statuses, 'All that it had posted when last seen.'],
    ] as const;
    return {
      headline: isolated(name ?? (handle ? `@${handle}` : `Account ${id}`)),
      detail: [handle && isolated(`@${handle}`), `id ${id}`, verified && 'verified']
        .filter(Boolean)
        .join(' · '),
      figures: figures.flatMap(([label, count, help]) =>
        count === null ? [] : [{ label, help, value: formatCount(count) }],
      ),
    };
  }
</script>

<span class="start" tabindex="-1" bind:this={start}></span>
{#if found.error}
  <Failure error={found.error} retry={found.retry} />
{:else if accounts.hasNone && id === null}
  <Message
    icon={Users}
    title="No post here names its author."
    hint="Add files that have accounts."
  />
{:else if id === null || !found.value}
  <Loading label="Finding an account" />
{:else}
  {@const [account, { slices }] = found.value}
  {#if account}
    <Finding {...profileOf(account)} />
  {:else}
    <Finding
      headline="Account {id}"
      detail="The files refer to it, but hold neither its profile nor its posts."
      figures={[]}
    />
  {/if}
  <PanelGrid>
    <Neighbours
      title="Similar by TF-IDF"
      note="They retweet or answer the same posts, rare ones above all."
      model={tfidf}
      {id}
    />
    <Neighbours
      title="Similar by Word2Vec"
      note="They retweet or answer posts that share an audience."
      model={word2vec}
      {id}
    />
    <ModelPanel
      title="Accounts to mention"
      note="Mentioned by accounts that mention what this one does."
      model={recommend}
      table="recommendations"
      forExport={{ testShare: 0 }}
      ask={(run, signal) => engine.request('people.recommend', { run, id }, signal)}
    >
      {#snippet children({ recommendations })}
        {#each recommendations as person (person.id)}
          <li>
            <button class="item" onclick={() => handover.showAccount(person.id)}>
              <PersonName {person} />
            </button>
            <p class="because soft small">{person.because}</p>
          </li>
        {/each}
      {/snippet}
    </ModelPanel>
    <Panel title="Top posts">
      {#snippet actions()}
        {#if account?.postCount}
          <SelectButton
            class="quiet"
            posts={accountChip(id, account.handle ? `@${account.handle}` : `Account ${id}`)}
          />
        {/if}
        <button
          class="button quiet"
          disabled={!account?.postCount}
          onclick={() => details.open('account', id)}
        >
          Read all
        </button>
      {/snippet}
      <div class="posts stack">
        {#each account?.topPosts.slice(0, 3) ?? [] as post (post.id)}
          <PostCard {post} showAuthor={false} />
        {:else}
          <p class="soft">None of its posts is in the files.</p>
        {/each}
      </div>
    </Panel>
    <OverTime
      title="Activity"
      {slices}
      labels={KINDS}
      measure="count"
      colourOf={(kind) => categoryColour(KINDS.indexOf(kind))}
      onpick={() => details.open('account', id)}
    />
  </PanelGrid>
  <h2>How good the models are, over all accounts</h2>
  <Warnings warnings={recommend.live.run?.warnings ?? []} onfix={recommend.change} />
  <PanelGrid>
    {#if recommend.live.run}<HitRate run={recommend.live.run} />{/if}
    <RunLoss live={recommend.live} title="ALS loss" />
    <RunLoss live={word2vec.live} title="Word2Vec loss" />
  </PanelGrid>
{/if}

<style>
  .start {
    position: absolute;
    outline: none;
  }
  .because {
    padding: 0 var(--space-2) var(--space-1);
    overflow-wrap: anywhere;
  }
  .posts {
    padding: 0 var(--space-4) var(--space-4);
  }
  h2 {
    margin-top: var(--space-2);
    font-size: var(--text-large);
  }
</style>

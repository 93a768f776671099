<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import Section from '../../components/Section.svelte';
  import Suggest from '../../components/Suggest.svelte';
  import { engine } from '../../engine/client.svelte.ts';
  import { Query } from '../../engine/query.svelte.ts';
  import Fields from '../../fields/Fields.svelte';
  import PresetPicker from '../../fields/PresetPicker.svelte';
  import PersonName from '../PersonName.svelte';
  import type { Accounts } from './accounts.svelte.ts';

  let { accounts }: { accounts: Accounts } = $props();

  const { tfidf, word2vec, recommend } = $derived(accounts);
  let text = $state('');
  const found = new Query((signal) =>
    text.trim() === ''
      ? null
      : engine.request('people.search', { text: text.trim().slice(0, 200) }, signal),
  );
</script>

<Section>
  <Suggest
    label="Find an account"
    nothing={found.loading ? 'Searching…' : (found.error?.message ?? 'No account matches.')}
    find={() => (found.loading ? [] : (found.value ?? []))}
    onpick={({ id }) => (accounts.id = id)}
    bind:text
  >
    {#snippet option(person)}<PersonName {person} />{/snippet}
  </Suggest>
  <button class="button" onclick={() => accounts.pickAtRandom()}>
    <Dices size={14} /> Pick one at random
  </button>
</Section>
<Section title="Similar by TF-IDF" folded>
  <PresetPicker spec={tfidf.spec} params={tfidf.params} onchange={tfidf.change} />
  <Fields
    spec={tfidf.spec}
    params={tfidf.params}
    onchange={tfidf.change}
    names={['top', 'numFeatures']}
  />
</Section>
<Section title="Similar by Word2Vec" folded>
  <Fields
    spec={word2vec.spec}
    params={word2vec.params}
    onchange={word2vec.change}
    names={['top', 'vectorSize', 'minCount', 'windowSize', 'maxIter', 'stepSize', 'seed']}
  />
</Section>
<Section title="Accounts to mention">
  <PresetPicker spec={recommend.spec} params={recommend.params} onchange={recommend.change} />
  <Fields
    spec={recommend.spec}
    params={recommend.params}
    onchange={recommend.change}
    names={[
      'rank',
      'maxIter',
      'regParam',
      'alpha',
      'excludeKnown',
      'countRetweets',
      'top',
      'testShare',
      'seed',
    ]}
  />
</Section>

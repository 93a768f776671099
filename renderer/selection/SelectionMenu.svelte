<!-- @component Everything that can be done with the selection as a whole. -->
<script lang="ts">
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import { chipLabel, describeChips, everyoneElse } from '../../core/contract/chips.ts';
  import IconButton from '../components/IconButton.svelte';
  import { placeNear } from '../components/place-near.ts';
  import Section from '../components/Section.svelte';
  import NameForm from '../models/NameForm.svelte';
  import ConditionForm from './ConditionForm.svelte';
  import { selection } from './selection.svelte.ts';

  /** How many chips the bar has no room for. */
  let { hidden }: { hidden: number } = $props();

  const id = $props.id();
  let menu: HTMLElement;

  function open(event: MouseEvent & { currentTarget: HTMLElement }) {
    event.preventDefault();
    menu.togglePopover();
    placeNear(menu, event.currentTarget, 'start');
  }
</script>

<button
  class="button quiet"
  aria-label="Edit selection"
  aria-haspopup="dialog"
  popovertarget={id}
  onclick={open}
>
  <ListFilter size={14} />
  {#if hidden > 0}{hidden} more{:else if selection.chips.length === 0}Select{/if}
</button>
<div {id} class="floating" popover role="dialog" aria-label="Edit selection" bind:this={menu}>
  <Section title="Selection">
    {#snippet actions()}
      {#if selection.chips.length > 0}
        <button class="button quiet" onclick={() => selection.set(everyoneElse(selection.chips))}>
          Invert
        </button>
        <button class="button quiet" onclick={() => selection.set([])}>Clear</button>
      {/if}
    {/snippet}
    {#if selection.chips.length === 0}
      <p class="soft">
        All posts. Click a bar, brush the time or search in Explore, or choose a community, topic or
        mood. Every screen follows.
      </p>
    {:else}
      <ul aria-label="Chips">
        {#each selection.chips as chip (chip)}
          <li class="row">
            <bdi class="grow clipped">{chipLabel(chip)}</bdi>
            <button class="button quiet" onclick={() => selection.add({ ...chip, not: !chip.not })}>
              {chip.not ? 'Include' : 'Exclude'}
            </button>
            <IconButton icon={X} label="Take off" onclick={() => selection.remove(chip)} />
          </li>
        {/each}
      </ul>
    {/if}
    <ConditionForm />
  </Section>
  {#if selection.chips.length + selection.saved.length > 0}
    <Section title="Saved selections">
      {#if selection.chips.length > 0}
        <NameForm
          label="Name of the selection"
          help="Keeps the selection in this workspace."
          action="Save"
          suggested=""
          taken={selection.saved.map(({ name }) => name)}
          onsubmit={(name) => selection.save(name)}
        />
      {/if}
      <ul aria-label="Saved selections" hidden={selection.saved.length === 0}>
        {#each selection.saved as { name, chips } (name)}
          <li class="row">
            <button
              class="item grow"
              onclick={() => {
                selection.set(chips);
                menu.hidePopover();
              }}
            >
              <bdi class="saved clipped">{name}</bdi>
              <bdi class="soft small grow clipped">{describeChips(chips)}</bdi>
            </button>
            <IconButton
              icon={Trash2}
              label="Forget {name}"
              onclick={() => selection.forget(name)}
            />
          </li>
        {/each}
      </ul>
    </Section>
  {/if}
</div>

<style>
  [popover] {
    inset: auto;
    width: 400px;
    max-height: calc(100vh - 64px);
    margin: 0;
  }
  [popover] > :global(:last-child) {
    border-bottom: 0;
  }
  li {
    gap: 0;
  }
  li bdi {
    text-align: left;
  }
  .item {
    margin-left: calc(-1 * var(--space-2));
  }
  .saved {
    font-weight: 500;
  }
</style>

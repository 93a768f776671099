<!-- @component Asks for a name, and does something with it. -->
<script lang="ts">
  import { tooltip } from '../components/tooltip.ts';
  import { notices } from '../state/notices.svelte.ts';

  interface Props {
    label: string;
    help: string;
    action: string;
    suggested: string;
    /** Names that are in use, and would be replaced. */
    taken?: string[];
    onsubmit: (name: string) => Promise<void> | void;
  }
  let { label, help, action, suggested, taken = [], onsubmit }: Props = $props();

  let name = $derived(suggested);
  let isBusy = $state(false);

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    isBusy = true;
    try {
      await onsubmit(name.trim());
      name = suggested === '' ? '' : name;
    } catch (error) {
      notices.fail(error);
    }
    isBusy = false;
  }
</script>

<form class="row" onsubmit={submit} {@attach tooltip(help)}>
  <input
    class="input grow"
    aria-label={label}
    placeholder={label}
    maxlength="100"
    spellcheck="false"
    bind:value={name}
  />
  <button class="button" disabled={isBusy || name.trim() === ''}>
    {taken.includes(name.trim()) ? 'Replace' : action}
  </button>
</form>

<style>
  button {
    min-width: 104px;
  }
</style>

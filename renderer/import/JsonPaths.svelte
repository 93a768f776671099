<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../components/IconButton.svelte';
  import Section from '../components/Section.svelte';
  import Suggest from '../components/Suggest.svelte';

  interface Props {
    /** Those met in the first records. Any other can be typed. */
    paths: string[];
    chosen: string[];
    onchange: (paths: string[]) => void;
  }
  let { paths, chosen, onchange }: Props = $props();

  const MOST = 8;

  function find(text: string): string[] {
    if (text === '') return [];
    const found = paths
      .filter((path) => path.toLowerCase().includes(text.toLowerCase()))
      .sort((a, b) => a.length - b.length)
      .slice(0, MOST);
    return (found.includes(text) ? found : [...found, text]).filter(
      (path) => !chosen.includes(path),
    );
  }
</script>

<Section title="More columns">
  <p class="soft small">Keep any part of each record, such as user.location or place.country.</p>
  {#each chosen as path (path)}
    <div class="row">
      <span class="grow clipped" title={path}>{path}</span>
      <IconButton
        icon={X}
        label="Leave out {path}"
        onclick={() => onchange(chosen.filter((other) => other !== path))}
      />
    </div>
  {/each}
  <Suggest
    label="Add a JSON path"
    nothing="That one is kept already."
    {find}
    onpick={(path) => onchange([...chosen, path])}
  >
    {#snippet option(path)}
      <span class="grow clipped" title={path}>{path}</span>
      {#if !paths.includes(path)}<span class="soft small">as typed</span>{/if}
    {/snippet}
  </Suggest>
</Section>

<!-- @component Stands in for a result that would take too long to start unasked. -->
<script lang="ts" module>
  /** Up to this many posts, an analysis takes about two seconds or less. */
  export const MOST_POSTS_AT_ONCE = 200_000;
</script>

<script lang="ts">
  import { countOf } from '../../core/contract/words.ts';
  import { selection } from '../selection/selection.svelte.ts';
  import Message from './Message.svelte';

  interface Props {
    title: string;
    /** In the workspace, whatever is selected. */
    count: number;
    noun?: 'post' | 'edge';
    onrun: () => void;
  }
  let { title, count, noun = 'post', onrun }: Props = $props();

  const wait = $derived(
    noun === 'post' && selection.where !== null
      ? 'Reading the selected posts may take a little while.'
      : `Reading ${countOf(count, noun)} takes a little while.`,
  );
</script>

<Message {title} hint="{wait} You can cancel it.">
  <button class="button large primary" onclick={onrun}>Run</button>
</Message>

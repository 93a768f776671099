<!-- @component Stands in for a result that would take too long to start unasked. -->
<script lang="ts" module>
  /** Up to this many posts, an analysis takes about two seconds or less. */
  export const MOST_POSTS_AT_ONCE = 200_000;
</script>

<script lang="ts">
  import { countOf } from '../../core/contract/words.ts';
  import Message from './Message.svelte';

  interface Props {
    title: string;
    count: number;
    noun?: string;
    onrun: () => void;
  }
  let { title, count, noun = 'post', onrun }: Props = $props();
</script>

<Message {title} hint="Reading {countOf(count, noun)} takes a little while. You can cancel it.">
  <button class="button large primary" onclick={onrun}>Run</button>
</Message>

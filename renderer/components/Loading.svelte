<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';

  let { label }: { label: string } = $props();
</script>

<div class="loading row soft" role="status">
  <span class="spinner"><LoaderCircle size={16} /></span>
  {label}…
</div>

<style>
  .loading {
    flex: 1;
    justify-content: center;
    min-height: 160px;
    /* Quick answers should not flash a spinner. */
    animation: appear 0.2s 0.2s backwards;
  }
  .spinner {
    display: flex;
    animation: turn 1s steps(12) infinite;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  @keyframes turn {
    to {
      transform: rotate(1turn);
    }
  }
</style>

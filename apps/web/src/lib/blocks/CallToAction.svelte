<script lang="ts">
  import Buttons from '../components/Buttons.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'callToAction'> = $props();
</script>

{#if block.heading || block.text || block.links?.length}
  <div class="wide stack branded">
    {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
    {#if block.text}<p class="lead">{block.text}</p>{/if}
    <Buttons links={block.links} />
  </div>
{/if}

<style>
  .stack {
    --space: 1.25rem;
    align-items: center;
    padding: clamp(2.5rem, 7vw, 5rem) var(--gap);
    border-radius: calc(var(--radius) * 1.5);
    background: color-mix(in oklab, var(--accent) 10%, var(--background));
    text-align: center;

    > :global(*) {
      justify-content: center;
    }
  }
</style>

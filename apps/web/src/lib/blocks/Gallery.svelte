<script lang="ts">
  import Figure from '../components/Figure.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'gallery'> = $props();
</script>

<div class="wide stack">
  {#if block.heading}<h2>{block.heading}</h2>{/if}
  <div class="grid">
    {#each block.images as image}
      <Figure {image} ratio={1} sizes="(min-width: 61rem) 22rem, (min-width: 40rem) 46vw, 90vw" />
    {/each}
  </div>
</div>

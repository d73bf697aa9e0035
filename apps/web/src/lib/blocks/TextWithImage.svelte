<script lang="ts">
  import Image from '../components/Image.svelte';
  import RichText from '../rich-text/RichText.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'textWithImage'> = $props();
  const hasText = $derived(block.heading || block.body?.length);
  const isSplit = $derived(hasText && block.image?.asset);
</script>

{#if hasText || block.image?.asset}
  <div class={[isSplit ? 'wide' : 'narrow', 'branded', { left: block.align === 'left' }]}>
    <div class="stack">
      {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
      <RichText body={block.body} />
    </div>
    <Image image={block.image} ratio={4 / 3} sizes="(min-width: 48rem) min(33rem, 45vw), 90vw" />
  </div>
{/if}

<style>
  .wide {
    display: grid;
    align-items: center;
    gap: 2rem min(4rem, 5vw);
  }

  .stack {
    --space: 1.25rem;
  }

  @media print, (width >= 48rem) {
    .wide {
      grid-template-columns: 1fr 1fr;
    }

    .left .stack {
      order: 1;
    }
  }
</style>

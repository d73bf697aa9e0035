<script lang="ts">
  import Image from '../components/Image.svelte';
  import RichText from '../rich-text/RichText.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'textWithImage'> = $props();
</script>

<div class={['wide', { left: block.align === 'left' }]}>
  <div class="stack">
    {#if block.heading}<h2>{block.heading}</h2>{/if}
    <RichText body={block.body} />
  </div>
  <Image image={block.image} ratio={4 / 3} sizes="(min-width: 56rem) 33rem, 90vw" />
</div>

<style>
  .wide {
    display: grid;
    align-items: center;
    gap: 2rem 4rem;
  }

  .stack {
    --space: 1.25rem;
  }

  @media (width >= 56rem) {
    .wide {
      grid-template-columns: 1fr 1fr;
    }

    .left .stack {
      order: 1;
    }
  }
</style>

<script lang="ts">
  import Buttons from '../components/Buttons.svelte';
  import Heading from '../components/Heading.svelte';
  import Image from '../components/Image.svelte';
  import type { BlockProps } from '../types.ts';

  const { block, isTitle }: BlockProps<'hero'> = $props();
</script>

{#if block.heading || block.text || block.links?.length || block.image?.asset}
  <div class={['wide branded hero', { split: block.image?.asset }]}>
    <div class="stack">
      {#if block.heading}
        <Heading level={isTitle ? 1 : 2} id={block._headingId}>{block.heading}</Heading>
      {/if}
      {#if block.text}<p class="lead">{block.text}</p>{/if}
      <Buttons links={block.links} />
    </div>
    <Image image={block.image} ratio={6 / 5} sizes="(min-width: 48rem) min(31rem, 42vw), 90vw" />
  </div>
{/if}

<style>
  .hero {
    display: grid;
    align-items: center;
    gap: 2.5rem min(4rem, 5vw);
  }

  .stack {
    --space: 1.5rem;
    max-width: 52rem;
  }

  .hero :global(h1) {
    font-size: clamp(2.375rem, 1.5rem + 3.6vw, 4.125rem);
    line-height: 1.03;
    letter-spacing: -0.04em;
  }

  @media print, (width >= 48rem) {
    .split {
      grid-template-columns: 8fr 7fr;
    }
  }
</style>

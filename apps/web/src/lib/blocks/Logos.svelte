<script lang="ts">
  import Image from '../components/Image.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'logos'> = $props();
  const images = $derived(block.images?.filter((image) => image?.asset) ?? []);
</script>

{#if images.length > 0}
  <div class="wide stack branded">
    {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
    <ul>
      {#each images as image}
        <li><Image {image} sizes="12rem" small /></li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  .stack {
    --space: 1.25rem;
  }

  h2 {
    color: var(--muted);
    font-size: 0.9375rem;
    font-weight: 500;
    letter-spacing: 0;
    text-align: center;
  }

  /* Laid out as text, so that the rows come out equally long. */
  ul {
    padding: 0;
    text-align: center;
    text-wrap: balance;
  }

  li {
    display: inline-block;
    margin: 0.5rem clamp(0.5rem, 2vw, 1.75rem);
    vertical-align: middle;
  }

  @media screen and (prefers-color-scheme: dark) {
    ul {
      --is-night: var(--night, 1);
      --blend: var(--night-blend, screen);
    }
  }

  /* On a block's background, they get a plate that is light by day and dark by night. */
  :global([data-tone]) ul {
    padding: var(--gap);
    border-radius: var(--radius);
    background: hsl(0 0% calc(100% - 93% * var(--is-night, 0)));
  }

  /* Each covers the same area, in grey: dark by day and light by night. A white box blends away. */
  li :global(img) {
    --image-radius: 0;
    --side: clamp(3.75rem, 8vw, 5.2rem);
    width: calc(var(--side) * min(sqrt(var(--ratio)), 1.4 * var(--ratio), 2.4));
    opacity: 0.7;
    filter: grayscale(1) invert(var(--is-light, 0)) invert(var(--is-night, 0));
    mix-blend-mode: var(--blend, multiply);
  }

  li :global([data-ink='light']) {
    --is-light: 1;
  }
</style>

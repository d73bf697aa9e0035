<script lang="ts">
  import Image from '../components/Image.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'logos'> = $props();
</script>

<div class="wide stack">
  {#if block.heading}<h2>{block.heading}</h2>{/if}
  <ul>
    {#each block.images?.filter((image) => image?.asset) as image}
      <li><Image {image} sizes="9rem" small /></li>
    {/each}
  </ul>
</div>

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

  ul {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0.75rem clamp(0.5rem, 4vw, 3.5rem);
    padding: 0;
    list-style: none;
  }

  /* Logos are shown in grey, so that dark ones can be turned light by night. */
  li {
    --image-radius: 0;
    width: clamp(6.5rem, 14vw, 9rem);
    opacity: 0.7;
    filter: grayscale(1);

    @media (prefers-color-scheme: dark) {
      filter: grayscale(1) invert(1);
    }
  }
</style>

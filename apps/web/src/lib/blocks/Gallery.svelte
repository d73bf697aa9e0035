<script lang="ts">
  import Image from '../components/Image.svelte';
  import Lightbox from '../components/Lightbox.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'gallery'> = $props();
  const group = $props.id();
  const images = $derived(block.images?.filter((image) => image?.asset) ?? []);
  const sizes = $derived(
    images.length % 3 === 0
      ? '(min-width: 43rem) min(22rem, 30vw), 90vw'
      : '(min-width: 47rem) 43rem, 90vw',
  );
</script>

{#if images.length > 0}
  <div class={['stack branded', images.length > 1 ? 'wide' : 'narrow']}>
    {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
    <div class="grid fill">
      {#each images as image, index}
        <figure>
          <Lightbox {group} {images} {index}><Image {image} ratio={1} {sizes} /></Lightbox>
          {#if image.caption}<figcaption dir="auto">{image.caption}</figcaption>{/if}
        </figure>
      {/each}
    </div>
  </div>
{/if}

<script lang="ts">
  import { claimFirstImage, cutsOf, editTarget } from '@repo/sveltekit/browser';
  import { imageSource } from '../images.ts';
  import type { Figure } from '../types.ts';

  interface Props {
    image: Figure | undefined;
    /** How wide the image is shown, as in the `sizes` attribute. */
    sizes: string;
    /** Width over height. The image is cut to it around its hotspot, and an SVG fits into it. */
    ratio?: number;
    /** An avatar or a logo: few sizes, and never the image that a page waits for. */
    small?: boolean;
  }

  const { image, sizes, ratio, small = false }: Props = $props();

  const source = $derived(imageSource(image));
  const steps = $derived(small ? [96, 192, 384, 768] : [400, 560, 720, 960, 1280, 1600, 2240]);
  const metadata = $derived(image?.asset?.metadata);

  // svelte-ignore state_referenced_locally
  const isFirst = !small && !!source && claimFirstImage();
</script>

{#if source}
  {@const cut = cutsOf(source, steps, ratio, metadata)}
  <!-- An image that is given another URL would show the last one until that has loaded. -->
  {#key cut.src}
    <img
      loading={isFirst ? 'eager' : 'lazy'}
      fetchpriority={isFirst ? 'high' : undefined}
      {sizes}
      srcset={cut.srcset}
      src={cut.src}
      alt={image?.alt ?? ''}
      data-sanity={editTarget(image)}
      data-ink={metadata?.ink}
      width={cut.width}
      height={cut.height}
      style:margin-inline={small ? 0 : undefined}
      style:--ratio={cut.aspect}
      style:max-width={source.isVector && ratio ? undefined : `min(100%, ${cut.width}px)`}
      style:background-image={cut.placeholder}
    />
  {/key}
{/if}

<style>
  img {
    display: block;
    width: 100%;
    height: auto;
    aspect-ratio: var(--ratio);
    margin-inline: var(--image-margin, auto);
    object-fit: contain;
    border-radius: var(--image-radius, var(--radius));
    background-size: cover;
  }
</style>

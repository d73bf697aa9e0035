<script lang="ts">
  import { claimFirstImage, editTarget } from '@repo/sveltekit/browser';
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
  const aspect = $derived(ratio ?? (source ? source.width / source.height : 1));
  // The widest cut that is not enlarged, and has no side past the image service's 8192 pixels.
  const width = $derived(
    source ? Math.round(Math.min(source.width, Math.min(source.height, 8192) * aspect)) || 1 : 0,
  );
  const heightAt = (width: number) => Math.min(8192, Math.round(width / aspect) || 1);
  const urlAt = (width: number) => source?.url(width, heightAt(width));

  const steps = $derived(small ? [96, 192, 384, 768] : [400, 560, 720, 960, 1280, 1600, 2240]);
  const widths = $derived([...new Set(steps.map((step) => Math.min(step, width)))]);

  // A placeholder would show through a transparent image for good.
  const metadata = $derived(image?.asset?.metadata);
  const placeholder = $derived(
    metadata?.isOpaque && !source?.isVector && /^data:[\w/;,+=]+$/.exec(metadata.lqip ?? ''),
  );

  // svelte-ignore state_referenced_locally
  const isFirst = !small && !!source && claimFirstImage();
</script>

{#if source}
  <img
    loading={isFirst ? 'eager' : 'lazy'}
    fetchpriority={isFirst ? 'high' : undefined}
    {sizes}
    srcset={source.isVector
      ? undefined
      : widths.map((width) => `${urlAt(width)} ${width}w`).join(', ')}
    src={urlAt(Math.min(width, 960))}
    alt={image?.alt ?? ''}
    data-sanity={editTarget(image)}
    data-ink={metadata?.ink}
    {width}
    height={heightAt(width)}
    style:margin-inline={small ? 0 : undefined}
    style:--ratio={aspect}
    style:max-width={source.isVector && ratio ? undefined : `min(100%, ${width}px)`}
    style:background-image={placeholder ? `url(${placeholder[0]})` : undefined}
  />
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

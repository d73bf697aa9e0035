<script lang="ts">
  import { editTarget } from '../edit-target.ts';
  import { claimFirstImage } from '../first-image.ts';
  import { imageSource } from '../images.ts';
  import type { Figure } from '../types.ts';

  interface Props {
    image: Figure | undefined;
    /** How wide the image is shown, as in the `sizes` attribute. */
    sizes: string;
    /** Width over height. The image is cut to it around its hotspot. */
    ratio?: number;
    /** An avatar or a logo: few sizes, and never the image that a page waits for. */
    small?: boolean;
  }

  const { image, sizes, ratio, small = false }: Props = $props();

  const source = $derived(imageSource(image));
  const width = $derived(source?.width ?? 0);
  const aspect = $derived(ratio ?? width / (source?.height ?? 1));
  const heightAt = (width: number) => Math.max(1, Math.round(width / aspect));
  const urlAt = (width: number) => source?.url(width, heightAt(width));

  const steps = $derived(small ? [96, 192, 384] : [400, 560, 720, 960, 1280, 1600, 2240]);
  const widths = $derived([...new Set(steps.map((step) => Math.min(step, width)))]);

  // A placeholder would show through a transparent image for good.
  const metadata = $derived(image?.asset?.metadata);
  const placeholder = $derived(metadata?.isOpaque && /^data:[\w/;,+=]+$/.exec(metadata.lqip ?? ''));

  // svelte-ignore state_referenced_locally
  const isFirst = !small && !!source && claimFirstImage();
</script>

{#if source}
  <img
    loading={isFirst ? 'eager' : 'lazy'}
    fetchpriority={isFirst ? 'high' : undefined}
    {sizes}
    srcset={widths.map((width) => `${urlAt(width)} ${width}w`).join(', ')}
    src={urlAt(Math.min(width, 960))}
    alt={image?.alt ?? ''}
    data-sanity={editTarget(image)}
    {width}
    height={heightAt(width)}
    style:background-image={placeholder ? `url(${placeholder[0]})` : undefined}
  />
{/if}

<style>
  img {
    display: block;
    width: 100%;
    height: auto;
    border-radius: var(--image-radius, var(--radius));
    background-size: cover;
  }
</style>

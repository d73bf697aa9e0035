<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Image from './Image.svelte';

  const { image, sizes, ratio, small }: ComponentProps<typeof Image> = $props();
</script>

{#if image?.asset}
  <figure>
    <Image {image} {sizes} {ratio} {small} />
    {#if image.caption}<figcaption dir="auto">{image.caption}</figcaption>{/if}
  </figure>
{/if}

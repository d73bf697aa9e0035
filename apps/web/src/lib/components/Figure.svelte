<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Image from './Image.svelte';

  const props: ComponentProps<typeof Image> = $props();
</script>

{#if props.image?.asset}
  <figure>
    <Image {...props} />
    {#if props.image.caption}<figcaption dir="auto">{props.image.caption}</figcaption>{/if}
  </figure>
{/if}

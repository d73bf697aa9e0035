<script lang="ts">
  import Blocks from '../components/Blocks.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'sharedSection'> = $props();
</script>

{#if block.section?.blocks?.length}<Blocks blocks={block.section.blocks} />{/if}

<script lang="ts">
  import Video from '../components/Video.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'video'> = $props();
</script>

{#if block.url || block.file?.url}
  <div class="narrow branded"><Video value={block} /></div>
{/if}

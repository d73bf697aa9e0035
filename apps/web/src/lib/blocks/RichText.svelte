<script lang="ts">
  import RichText from '../rich-text/RichText.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'richText'> = $props();
</script>

{#if block.body?.length}
  <div class="narrow"><RichText body={block.body} /></div>
{/if}

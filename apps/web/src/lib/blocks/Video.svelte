<script lang="ts">
  import Video from '../components/Video.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'video'> = $props();
</script>

<div class="narrow"><Video value={block} /></div>

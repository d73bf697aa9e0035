<script lang="ts">
  import type { VideoData } from '@repo/content/browser';
  import Video from '../components/Video.svelte';

  const { portableText }: { portableText: { value: VideoData } } = $props();
</script>

<Video value={portableText.value} />

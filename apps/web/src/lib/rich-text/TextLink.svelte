<script lang="ts">
  import type { LinkData } from '@repo/sveltekit/browser';
  import type { Snippet } from 'svelte';
  import Link from '../components/Link.svelte';

  const { value, children }: { value?: LinkData; children: Snippet } = $props();
</script>

<Link link={value} {children} />

<script lang="ts">
  import type { Snippet } from 'svelte';
  import Link from '../components/Link.svelte';
  import type { LinkData } from '../links.ts';

  const { value, children }: { value?: LinkData; children: Snippet } = $props();
</script>

<Link link={value} {children} />

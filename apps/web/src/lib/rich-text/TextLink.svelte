<script lang="ts">
  import type { Snippet } from 'svelte';
  import Link from '../components/Link.svelte';
  import type { LinkData } from '../links.ts';

  const { portableText, children }: { portableText: { value?: LinkData }; children: Snippet } =
    $props();
</script>

<Link link={portableText.value} {children} />

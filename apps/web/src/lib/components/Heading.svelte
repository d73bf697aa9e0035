<script lang="ts">
  import type { Snippet } from 'svelte';

  const { level, id, children }: { level: number; id?: string; children?: Snippet } = $props();
</script>

<!-- A svelte:element with attributes would add 2 kB of Svelte to every page. -->
{#if level === 1}
  <h1 {id} dir="auto">{@render children?.()}</h1>
{:else if level === 2}
  <h2 {id} dir="auto">{@render children?.()}</h2>
{:else if level === 3}
  <h3 {id} dir="auto">{@render children?.()}</h3>
{:else}
  <h4 {id} dir="auto">{@render children?.()}</h4>
{/if}

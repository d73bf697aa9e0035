<script lang="ts">
  import type { LinkData } from '@repo/sveltekit/browser';
  import Link from './Link.svelte';

  const { links }: { links: LinkData[] | null } = $props();
</script>

{#if links?.length}
  <div>
    {#each links as link, index}<Link {link} class={index ? 'button quiet' : 'button'} />{/each}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75rem;

    @media (width < 30rem) {
      width: 100%;
      flex-direction: column;
      text-align: center;
    }
  }
</style>

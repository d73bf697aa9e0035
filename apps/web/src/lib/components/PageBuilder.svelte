<script lang="ts">
  import { i18n } from '../i18n.ts';
  import type { Crumb, Page } from '../types.ts';
  import Blocks from './Blocks.svelte';
  import Breadcrumbs from './Breadcrumbs.svelte';

  const { page, trail }: { page: Page; trail?: Crumb[] } = $props();
  const first = $derived(page.blocks?.find((block) => !block.blockOptions?.hidden));
  const hero = $derived(first?._type === 'hero' && first.heading ? first : undefined);
</script>

<div class="stack">
  {#if trail}<div class="wide"><Breadcrumbs {trail} /></div>{/if}
  {#if !hero}<h1 class="wide branded" dir="auto">{page.title || i18n.t.untitled}</h1>{/if}
  <!-- SvelteKit reuses a route's components. Nothing that was opened or typed goes to the next page. -->
  {#key page._id}<Blocks blocks={page.blocks} title={hero} />{/key}
</div>

<style>
  /* The title lines up with the first block that shows anything. */
  .stack:has(:global(.narrow:not(.wide *, main section:not(:empty) ~ * *))) > .wide {
    max-width: var(--text-width);
  }

  /* A background at either end of the page reaches the header, or the footer. */
  @media screen {
    .stack > :global(:first-child > [data-tone]:first-child) {
      margin-top: calc(var(--page-top) * -1);
    }

    .stack > :global(* > [data-tone]:last-child) {
      margin-bottom: calc(var(--section-gap) * -1);
    }

    /* Breadcrumbs above such a background are a slim bar. */
    div.wide:has(+ :global(* > [data-tone]:first-child)) {
      margin-block: calc(0.75rem - var(--page-top)) calc(0.75rem - var(--gap));
    }
  }
</style>

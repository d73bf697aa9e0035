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

  /* A background at the end of the page reaches down to the footer. */
  @media screen {
    .stack > :global(* > [data-tone]:last-child) {
      margin-bottom: calc(var(--section-gap) * -1);
    }
  }
</style>

<script lang="ts">
  import { i18n } from '../i18n.ts';
  import type { Crumb, Page } from '../types.ts';
  import Blocks from './Blocks.svelte';
  import Breadcrumbs from './Breadcrumbs.svelte';

  const { page, trail }: { page: Page; trail?: Crumb[] } = $props();
  const first = $derived(page.blocks?.[0]);
  const hasHero = $derived(first?._type === 'hero' && !!first.heading);
  // The title lines up with the block below it.
  const width = $derived(
    ['richText', 'form', 'video'].includes(first?._type ?? '') ? 'narrow' : 'wide',
  );
</script>

<div class="stack">
  {#if trail}<div class={width}><Breadcrumbs {trail} /></div>{/if}
  {#if !hasHero}<h1 class={width} dir="auto">{page.title || i18n.t.untitled}</h1>{/if}
  <!-- SvelteKit reuses a route's components. Nothing that was opened or typed goes to the next page. -->
  {#key page._id}<Blocks blocks={page.blocks} hasTitle={hasHero} />{/key}
</div>

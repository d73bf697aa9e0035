<script lang="ts">
  import { dev } from '$app/env';
  import { page } from '$app/state';
  import { resolveMeta, toData } from './cascade.ts';
  import { headOf, lengthWarnings } from './head.ts';
  import type { Meta } from './meta.ts';

  interface Props {
    /** The canonical origin. Without it, that of the request. */
    origin?: string;
    /** Beats every load. For error pages, which have no load of their own. */
    override?: Meta;
  }

  const { origin, override = {} }: Props = $props();

  const meta = $derived.by(() => {
    const data = { ...page.data, ...toData(override, '/') };
    const resolved = resolveMeta({ data, route: page.route, params: page.params });
    const canonical = page.error ? undefined : (resolved.canonical ?? page.url.pathname);
    return { ...resolved, canonical };
  });
  const head = $derived(headOf(meta, origin ?? page.url.origin));

  $effect(() => {
    if (dev) lengthWarnings(meta).forEach((text) => console.warn(`${page.url.pathname}: ${text}`));
  });
</script>

<svelte:head>
  <title>{head.title}</title>
  <!-- Spreading the attributes would add 2 kB of Svelte to every page. -->
  {#each head.metas as { name, property, media, content }}<meta
      {name}
      {property}
      {media}
      {content}
    />{/each}
  {#each head.links as { rel, href, hreflang, type, title, color, sizes }}<link
      {rel}
      {href}
      {hreflang}
      {type}
      {title}
      {color}
      {sizes}
    />{/each}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- headOf escapes it -->
  {@html head.jsonLd}
</svelte:head>

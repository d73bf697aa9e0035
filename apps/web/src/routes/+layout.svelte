<script lang="ts">
  import '#lib/styles/base.css';
  import { i18n } from '#lib/i18n.ts';
  import { PUBLIC_SITE_URL } from '$app/env/public';
  import { beforeNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { localeOfPath } from '@repo/schema';
  import MetaTags from '@repo/seo/MetaTags.svelte';
  import type { LayoutProps } from './$types';

  const { children }: LayoutProps = $props();

  const errorTitle = $derived(page.status === 404 ? i18n.t.notFound : i18n.t.failed);

  // Loads get their locale from `locals`, so SvelteKit would keep their data in the old language.
  beforeNavigate(({ to, type, willUnload, cancel }) => {
    if (!to || willUnload || type === 'popstate') return;
    if (localeOfPath(to.url.pathname) === i18n.locale) return;
    cancel();
    location.assign(to.url);
  });

  $effect(() => {
    document.documentElement.lang = i18n.locale;
  });
</script>

<MetaTags
  origin={PUBLIC_SITE_URL}
  override={page.error ? { title: errorTitle, robots: 'noindex' } : undefined}
/>

{@render children()}

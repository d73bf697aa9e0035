<script lang="ts">
  import '#lib/styles/base.css';
  import { i18n } from '#lib/i18n.ts';
  import { PUBLIC_SITE_URL } from '$app/env/public';
  import { page } from '$app/state';
  import { arriveAsByLoading, MetaTags, returnAsLeft } from '@repo/sveltekit/browser';
  import type { LayoutProps } from './$types';

  const { children }: LayoutProps = $props();

  const errorTitle = $derived(page.status === 404 ? i18n.t.notFound : i18n.t.failed);

  arriveAsByLoading();
  returnAsLeft();
</script>

<MetaTags
  origin={PUBLIC_SITE_URL}
  override={page.error ? { title: errorTitle, robots: 'noindex' } : undefined}
/>

{@render children()}

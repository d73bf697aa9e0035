<script lang="ts">
  import Announcement from '#lib/components/Announcement.svelte';
  import Footer from '#lib/components/Footer.svelte';
  import Header from '#lib/components/Header.svelte';
  import { i18n } from '#lib/i18n.ts';
  import { PUBLIC_SITE_URL } from '$app/env/public';
  import { page } from '$app/state';
  import type { LayoutProps } from './$types';

  const { data, children }: LayoutProps = $props();
</script>

<div class="site">
  <a class="skip button branded" href="#content">{i18n.t.skip}</a>
  {#if data.preview && data.Preview}
    <data.Preview
      status={data.preview}
      origin={PUBLIC_SITE_URL}
      text={i18n.t.preview}
      note={data.note}
    />
  {/if}
  {#if data.announcement}<Announcement
      text={data.announcement.text}
      link={data.announcement.link}
    />{/if}
  <!-- A menu that was open on one page is closed on the next. -->
  {#key page.url.href}<Header site={data.site} />{/key}
  <main id="content">{@render children()}</main>
  <Footer site={data.site} />
</div>

<style>
  .site {
    display: flex;
    flex-direction: column;
    min-height: 100dvh;
  }

  .skip {
    position: absolute;
    z-index: 2;
    top: 0.75rem;
    inset-inline-start: var(--gap);

    &:not(:focus) {
      translate: 0 -6rem;
    }
  }

  main {
    --page-top: clamp(1.5rem, 5vw, 4rem);
    flex-grow: 1;
    padding-block: var(--page-top) var(--section-gap);
    box-shadow: 0 -1px var(--border);
  }
</style>

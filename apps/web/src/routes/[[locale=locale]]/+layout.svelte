<script lang="ts">
  import Footer from '#lib/components/Footer.svelte';
  import Header from '#lib/components/Header.svelte';
  import PreviewBanner from '#lib/components/PreviewBanner.svelte';
  import { trackFirstImage } from '#lib/first-image.ts';
  import type { LayoutProps } from './$types';

  const { data, children }: LayoutProps = $props();
  trackFirstImage();
</script>

<div class="site">
  {#if data.preview}<PreviewBanner />{/if}
  <Header site={data.site} />
  <main id="content">{@render children()}</main>
  <Footer site={data.site} />
</div>

<style>
  .site {
    display: flex;
    flex-direction: column;
    min-height: 100dvh;
  }

  main {
    flex-grow: 1;
    padding-block: clamp(1.5rem, 5vw, 4rem) var(--section-gap);
  }
</style>

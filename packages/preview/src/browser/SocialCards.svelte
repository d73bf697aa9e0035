<!-- The page as a search result and as a share card. It reads the real head, so it cannot drift. -->
<script lang="ts">
  import { page } from '$app/state';
  import { decodePath } from '@repo/core';
  import { tick } from 'svelte';
  import { frameName } from './studio-frame.ts';

  const { origin }: { origin: string } = $props();

  // Every preview is noindex, so the Studio has to say whether the page itself is.
  const isHidden = $derived(page.url.searchParams.has('hidden'));
  const english = {
    result: 'In search results',
    hidden: 'This page is hidden from search engines, so it has no search result.',
    card: 'When shared',
  };

  function readHead() {
    const meta = (name: string) =>
      document.head.querySelector<HTMLMetaElement>(`[name="${name}"], [property="${name}"]`)
        ?.content;
    const url = new URL(meta('og:url') ?? location.href);
    const image = URL.parse(meta('og:image') ?? '');
    // A drawn image needs this session's cookie, and a new URL for each title.
    const drawn = `${image?.pathname}?title=${encodeURIComponent(document.title)}`;
    return {
      text: frameName().text ?? english,
      url,
      image: image?.origin === origin ? drawn : image?.href,
      title: document.title,
      shareTitle: meta('og:title'),
      description: meta('description'),
    };
  }

  let head = $state<ReturnType<typeof readHead>>();
  $effect(() => {
    void page.data;
    tick().then(() => (head = readHead()));
  });

  const box = 'max-width: 36rem; margin: 0 auto 2.5rem';
  const label =
    'margin: 0 0 0.75rem; font: 600 0.8125rem system-ui; letter-spacing: 0; opacity: 0.7';
  const oneLine = 'overflow: hidden; text-overflow: ellipsis; white-space: nowrap';
  const twoLines =
    'display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 2; opacity: 0.8';
</script>

<div
  style="position: fixed; inset: 0; z-index: 100; overflow: auto; padding: 2rem 1.5rem;
    background: Canvas; color: CanvasText; font: 0.875rem/1.55 Arial, system-ui"
>
  {#if head}
    <section aria-label={head.text.result} style={box}>
      <h2 style={label}>{head.text.result}</h2>
      {#if isHidden}<p
          style="padding: 0.75rem 1rem; border: 1px dashed #888; border-radius: 0.75rem"
        >
          {head.text.hidden}
        </p>{:else}
        <p style={oneLine}>{head.url.host}{decodePath(head.url.pathname).replaceAll('/', ' › ')}</p>
        <p style="{oneLine}; color: light-dark(#1a0dab, #99c3ff); font-size: 1.25rem">
          {head.title}
        </p>
        <p style={twoLines}>{head.description}</p>{/if}
    </section>
    <section aria-label={head.text.card} style={box}>
      <h2 style={label}>{head.text.card}</h2>
      <div style="overflow: hidden; border: 1px solid #8886; border-radius: 0.75rem">
        {#if head.image}
          <img
            src={head.image}
            alt={head.text.card}
            style="display: block; width: 100%; aspect-ratio: 40/21"
          />
        {/if}
        <div style="padding: 0.75rem 1rem">
          <p style="opacity: 0.7">{head.url.host}</p>
          <p style="{oneLine}; font-size: 1rem; font-weight: 700">{head.shareTitle}</p>
          <p style={twoLines}>{head.description}</p>
        </div>
      </div>
    </section>
  {/if}
</div>

<script lang="ts">
  import { embedOf } from '@repo/schema';
  import { onRequest } from '@repo/sveltekit/browser';
  import Link from '../components/Link.svelte';
  import { i18n } from '../i18n.ts';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'embed'> = $props();
  const { url, src, kind } = $derived(embedOf(block.url));
  const widget = onRequest(() => src);
</script>

{#if url}
  <div class="wide stack branded" style:--space="1.25rem">
    {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
    {#if block.text}<p class="lead">{block.text}</p>{/if}
    {#if src}
      <div class="frame" data-kind={kind} style:--height="{Number(block.height) || 450}px">
        {#if widget.isWanted}
          <iframe
            {src}
            title={block.heading || url.host}
            sandbox="allow-scripts allow-same-origin allow-forms allow-popups allow-popups-to-escape-sandbox"
            {@attach widget.start}
          ></iframe>
        {:else}
          <!-- Without JavaScript, which the widget would need too, this leads to its own page. -->
          <a class="button" href={url.href} onclick={widget.request}>{i18n.t.loadFrom(url.host)}</a>
        {/if}
      </div>
    {:else}
      <p><Link link={{ href: url.href, label: url.host }} /></p>
    {/if}
  </div>
{/if}

<style>
  .frame {
    display: grid;
    place-items: center;
    height: clamp(10rem, var(--height), 100rem);
    border-radius: var(--radius);
    background: var(--picture, none), var(--surface);
  }

  /* Streets, a river and a park, and a pin. */
  [data-kind='map'] {
    --picture:
      repeating-linear-gradient(20deg, transparent 0 5rem, var(--background) 0 5.4rem),
      linear-gradient(125deg, transparent 72%, #4a90d950 0 79%, transparent 0),
      repeating-linear-gradient(110deg, transparent 0 7rem, var(--background) 0 7.4rem),
      radial-gradient(circle at 18% 25%, #4c9a5240 6rem, transparent 0);
    --sign: 'M24 2A16 16 0 0 0 8 18c0 12 16 28 16 28s16-16 16-28A16 16 0 0 0 24 2zm0 10a6 6 0 1 1 0 12 6 6 0 0 1 0-12z';
  }

  /* The days of a month. */
  [data-kind='calendar'] {
    --picture: conic-gradient(
        from 90deg at 4px 4px,
        transparent 25%,
        var(--background) 0
      ) -2px -2px /
      14.3% 20%;
    --sign: 'M6 8h6V3h4v5h16V3h4v5h6v36H6zM10 18v22h28V18zM15 23h8v8h-8z';
  }

  a {
    position: relative;
    max-width: 90%;
    margin-top: 3rem;
    text-align: center;
  }

  [data-kind] a::before {
    content: '';
    position: absolute;
    inset: -3.75rem calc(50% - 24px) 100%;
    background: var(--accent);
    clip-path: path(evenodd, var(--sign));
  }

  /* A widget expects a white page behind it. */
  iframe {
    width: 100%;
    height: 100%;
    border: 0;
    border-radius: inherit;
    background: white;
    color-scheme: light;
  }

  @media print {
    .frame,
    h2:has(+ .frame) {
      display: none;
    }
  }
</style>

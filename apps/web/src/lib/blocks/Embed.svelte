<script lang="ts">
  import { canEmbed, embedUrl } from '@repo/schema';
  import Link from '../components/Link.svelte';
  import { i18n } from '../i18n.ts';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'embed'> = $props();
  const url = $derived(embedUrl(block.url));
  // The URL and not a flag, so that another one in this place waits for its own click.
  let shown = $state<string>();

  function show(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    shown = url?.href;
  }
</script>

{#if url}
  <div class="wide stack branded">
    {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
    {#if block.text}<p class="lead">{block.text}</p>{/if}
    {#if canEmbed(url)}
      <div class="frame" style:--height="{Number(block.height) || 450}px">
        {#if shown === url.href}
          <iframe
            src={shown}
            title={block.heading || url.host}
            sandbox="allow-scripts allow-same-origin allow-forms allow-popups allow-popups-to-escape-sandbox"
            {@attach (frame) => frame.focus()}
          ></iframe>
        {:else}
          <!-- Without JavaScript, which the widget would need too, this leads to its own page. -->
          <a class="button" href={url.href} onclick={show}>{i18n.t.loadFrom(url.host)}</a>
        {/if}
      </div>
    {:else}
      <p><Link link={{ href: url.href, label: url.host }} /></p>
    {/if}
  </div>
{/if}

<style>
  .wide {
    --space: 1.25rem;
  }

  .frame {
    display: grid;
    place-items: center;
    height: clamp(10rem, var(--height), 100rem);
    border-radius: var(--radius);
    background: var(--surface);
  }

  a {
    max-width: 90%;
    text-align: center;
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

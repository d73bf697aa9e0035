<script lang="ts">
  import { onRequest, type VideoData } from '@repo/sveltekit/browser';
  import { i18n } from '../i18n.ts';
  import Link from './Link.svelte';

  const { value }: { value: VideoData } = $props();
  const { title, label, url, file, player } = $derived(value);
  const name = $derived(label || i18n.t.video);
  const src = $derived(file?.url || player?.src);
  const video = onRequest(() => src);
</script>

{#if src}
  <figure>
    {#if file?.url}
      <!-- svelte-ignore a11y_media_has_caption (an upload has only those that are in the file) -->
      <video
        {src}
        aria-label={name}
        preload="none"
        controls={video.isWanted}
        playsinline
        {@attach video.start}
      ></video>
    {:else if video.isWanted}
      <iframe
        {src}
        title={name}
        allow="autoplay; encrypted-media; fullscreen; picture-in-picture"
        {@attach video.start}
      ></iframe>
    {/if}
    {#if !video.isWanted}
      <!-- Without JavaScript, this leads to the file, or to the video's own page. -->
      <a href={file?.url || url} onclick={video.request} dir="auto">{title || name}</a>
    {/if}
    {#if player && !file?.url}<figcaption>{i18n.t.playsFrom(player.provider)}</figcaption>{/if}
  </figure>
{:else if url}
  <p dir="auto"><Link link={{ href: url, label: title || url }} /></p>
{/if}

<style>
  figure {
    display: grid;
  }

  video,
  iframe,
  a {
    grid-area: 1 / 1;
    align-self: stretch;
    width: 100%;
    aspect-ratio: 16 / 9;
    border: 0;
    border-radius: var(--radius);
    background: color-mix(in oklab, var(--accent) 10%, var(--background));
  }

  a {
    align-content: center;
    padding: var(--gap);
    font-size: 1.25rem;
    font-weight: 600;
    line-height: 1.3;
    text-align: center;
    text-decoration: none;
    text-wrap: balance;

    /* A disc with a triangle cut out of it. */
    &::before {
      content: '';
      display: block;
      width: 4rem;
      height: 4rem;
      margin: 0 auto 1rem;
      border-radius: 50%;
      background: var(--accent);
      clip-path: path(evenodd, 'M0 0h64v64H0zM25 20v24l20-12z');
    }

    @media print {
      aspect-ratio: auto;

      &::before,
      + figcaption {
        display: none;
      }
    }
  }
</style>

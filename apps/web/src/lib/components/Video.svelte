<script lang="ts">
  import type { VideoData } from '@repo/sveltekit/browser';
  import { i18n } from '../i18n.ts';
  import Link from './Link.svelte';

  const { value }: { value: VideoData } = $props();
  const { title, label, url, file, player } = $derived(value);
  const name = $derived(label || i18n.t.video);
  // With no poster, a browser paints a dark box over the background.
  const blank = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
  // The URL and not a flag, so that a video that replaces this one waits for its own click.
  let playing = $state<string>();

  function play(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    playing = player?.src;
  }
</script>

{#if file?.url}
  <figure>
    <!-- svelte-ignore a11y_media_has_caption (an upload has only those that are in the file) -->
    <video src={file.url} aria-label={name} poster={blank} preload="none" controls playsinline
    ></video>
    {#if title}<figcaption dir="auto">{title}</figcaption>{/if}
  </figure>
{:else if player}
  <figure>
    {#if playing === player.src}
      <iframe
        src={playing}
        title={name}
        allow="autoplay; encrypted-media; fullscreen; picture-in-picture"
        {@attach (frame) => frame.focus()}
      ></iframe>
    {:else}
      <!-- The players need JavaScript, so without it this leads to the video's own page. -->
      <a href={url} onclick={play} dir="auto">{title || name}</a>
    {/if}
    <figcaption>{i18n.t.playsFrom(player.provider)}</figcaption>
  </figure>
{:else if url}
  <p dir="auto"><Link link={{ href: url }}>{title || url}</Link></p>
{/if}

<style>
  video,
  iframe,
  a {
    display: block;
    width: 100%;
    aspect-ratio: 16 / 9;
    border: 0;
    border-radius: var(--radius);
    background: color-mix(in oklab, var(--accent) 10%, var(--background));
  }

  /* Nothing is fetched before it plays, so a play sign stands in for its first frame. */
  video {
    background-image:
      conic-gradient(from 240deg at 100% 50%, var(--on-accent) 60deg, transparent 0),
      radial-gradient(closest-side, var(--accent) 97%, transparent);
    background-position:
      calc(50% + 0.2rem) 50%,
      center;
    background-size:
      1.25rem 1.5rem,
      4rem 4rem;
    background-repeat: no-repeat;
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

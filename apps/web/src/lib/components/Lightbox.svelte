<script lang="ts">
  import { createSlides } from '@repo/sveltekit/browser';
  import type { Snippet } from 'svelte';
  import { i18n } from '../i18n.ts';
  import type { Figure as FigureData } from '../types.ts';
  import Figure from './Figure.svelte';

  type Props = { group: string; images: FigureData[]; index: number; children: Snippet };
  const { group, images, index, children }: Props = $props();
  const slides = createSlides(() => ({ group, index, count: images.length }));
  const { id, open, close, move, hrefOf } = $derived(slides);
  const image = $derived(images[slides.index]);
  const name = $derived([i18n.t.enlarge, images[index]?.alt].filter(Boolean).join(': '));
</script>

{#snippet step(by: number, label: string)}
  <a class="button quiet" href={hrefOf(by)} onclick={(event) => move(by, event)} aria-label={label}>
    {by < 0 ? '‹' : '›'}
  </a>
{/snippet}

<button id="{id}:small" commandfor={id} command="show-modal" onclick={open} aria-label={name}>
  {@render children()}
</button>
<dialog {id} aria-label={image?.alt || name} data-sveltekit-reload {@attach slides.attach}>
  <button class="button quiet" commandfor={id} command="close" onclick={close}>
    {i18n.t.close}
  </button>
  <!-- Without JavaScript, a step shows a dialog as the URL's :target, which only a link can close. -->
  <a class="button quiet" href="?#{id}:small">{i18n.t.close}</a>
  <p hidden={images.length < 2}>
    {@render step(-1, i18n.t.previousImage)}
    &ensp;{slides.index + 1} / {images.length}&ensp;
    {@render step(1, i18n.t.nextImage)}
  </p>
  <div aria-live="polite"><Figure {image} sizes="100vw" /></div>
</dialog>

<style>
  [command='show-modal'] {
    display: block;
    width: 100%;
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: none;
    cursor: zoom-in;
  }

  dialog:is([open], :target) {
    position: fixed;
    z-index: 10;
    inset: 0;
    display: grid;
    grid: auto 1fr / auto 1fr;
    align-items: center;
    gap: 1rem;
    min-width: 100%;
    min-height: 100%;
    padding: 1rem;
    border: 0;
    background: var(--background);
    color: inherit;
    text-align: end;

    > div {
      grid-column: span 2;
      text-align: center;
    }

    :global(img) {
      --image-radius: 0;
      width: calc((100dvh - 9rem) * var(--ratio));
    }
  }

  p > a {
    padding-inline: 1rem;
  }

  [open] > a,
  dialog:not([open]) > button {
    display: none;
  }

  :global(:root):has(dialog:is([open], :target)) {
    overflow: hidden;
  }
</style>

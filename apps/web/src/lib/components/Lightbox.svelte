<script lang="ts">
  import type { Snippet } from 'svelte';
  import { i18n } from '../i18n.ts';
  import type { Figure as FigureData } from '../types.ts';
  import Figure from './Figure.svelte';

  const { image, children }: { image: FigureData; children: Snippet } = $props();
  const uid = $props.id();
  const id = `${uid}:large`;
  const name = $derived([i18n.t.enlarge, image?.alt].filter(Boolean).join(': '));
  // The commands need no JavaScript. The handlers are for browsers that lack them.
  const dialog = () => document.querySelector<HTMLDialogElement>(`[id="${id}"]`);
</script>

<button
  commandfor={id}
  command="show-modal"
  onclick={() => dialog()?.showModal()}
  aria-label={name}
>
  {@render children()}
</button>
<dialog {id} aria-label={image?.alt || i18n.t.enlarge}>
  <button class="button quiet" commandfor={id} command="close" onclick={() => dialog()?.close()}>
    {i18n.t.close}
  </button>
  <Figure {image} sizes="100vw" />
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

  dialog[open] {
    display: grid;
    grid: auto 1fr / 100%;
    align-items: center;
    gap: 1rem;
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 1rem;
    border: 0;
    background: var(--background);
    color: inherit;
    text-align: center;

    :global(img) {
      --image-radius: 0;
      width: calc((100dvh - 9rem) * var(--ratio));
    }
  }

  :global(:root):has(dialog[open]) {
    overflow: hidden;
  }

  .button {
    justify-self: end;
  }
</style>

<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { onMount } from 'svelte';
  import { hideMarks } from './hide-marks.ts';
  import { listen } from './live.ts';
  import type { Presentation } from './presentation.ts';
  import SocialCards from './SocialCards.svelte';

  interface Props {
    status: 'editor' | 'guest' | 'ended';
    /** The canonical origin. */
    origin: string;
    /** The banner's words, in the page's language. */
    text: { draft: string; ended: string; exit: string };
    /** Said above the page, in a frame too: that visitors will not see it, for one. */
    note?: string;
  }

  const { status, origin, text, note }: Props = $props();
  const hasEnded = $derived(status === 'ended');
  const exit = $derived(
    `/api/preview/exit?redirect=${encodeURIComponent(page.url.pathname + page.url.search)}`,
  );
  const showsCards = $derived(page.url.searchParams.get('pane') === 'social');

  let isFramed = $state(false);
  let presentation: Presentation | undefined;

  $effect(() => (hasEnded ? undefined : listen()));
  $effect(() => (status === 'editor' ? hideMarks(document.body) : undefined));
  afterNavigate(() => presentation?.navigated());

  onMount(() => {
    isFramed = window.self !== window.top;
    // The overlays are about a megabyte, and of use only with a Studio to talk to.
    if (status !== 'editor' || showsCards || !(isFramed || window.opener)) return;
    const started = import('./presentation.ts').then(
      (module) => (presentation = module.connectPresentation()),
    );
    return () => void started.then(({ stop }) => stop());
  });
</script>

{#if note}
  <p
    role="note"
    style="margin: 0; padding: 0.6rem 1rem; background: #fde68a; color: #111; text-align: center"
  >
    {note}
  </p>
{/if}
{#if showsCards && !hasEnded}
  <SocialCards {origin} />
{:else if hasEnded || !isFramed}
  <!-- A style block would be sent to every visitor, as SvelteKit links all that a page may need. -->
  <aside
    aria-label={text.exit}
    style="position: fixed; inset: auto 1rem 1rem; z-index: 100; width: fit-content; margin: auto;
      padding: 0.6rem 1.25rem; border: 1px solid #777; border-radius: 1.5rem; background: #111;
      color: #fff; font-size: 0.9375rem"
  >
    {hasEnded ? text.ended : text.draft}
    <a href={exit} data-sveltekit-reload style="color: inherit; font-weight: 600">{text.exit}</a>
  </aside>
{/if}

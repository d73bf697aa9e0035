<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { onMount } from 'svelte';
  import { hideMarks } from './hide-marks.ts';
  import { listen } from './live.ts';
  import type { Presentation } from './presentation.ts';
  import SharedPages from './SharedPages.svelte';
  import SocialCards from './SocialCards.svelte';
  import { fetchAsStudio } from './studio-frame.ts';

  interface Props {
    status: 'editor' | 'guest' | 'ended';
    /** The canonical origin. */
    origin: string;
    /** The banner's UI strings, in the page's language. */
    text: { draft: string; ended: string; exit: string };
    /** A notice above the page, also in a frame, such as that visitors will not see the page. */
    note?: string;
  }

  const { status, origin, text, note }: Props = $props();
  const hasEnded = $derived(status === 'ended');
  const exit = $derived(
    `/api/preview/exit?redirect=${encodeURIComponent(page.url.pathname + page.url.search)}`,
  );
  const showsCards = $derived(page.url.searchParams.get('pane') === 'social');

  // In a frame, or in Presentation's own window, the Studio says what is shown.
  let isInStudio = $state(false);
  let presentation: Presentation | undefined;

  $effect(() => (hasEnded ? undefined : listen()));
  $effect(() => (status === 'editor' ? hideMarks(document.body) : undefined));
  afterNavigate(() => presentation?.navigated());

  onMount(() => {
    const isFramed = window.self !== window.top;
    isInStudio = isFramed;
    if (isFramed) fetchAsStudio();
    // The overlays are about a megabyte, and of use only with a Studio to talk to.
    if (status !== 'editor' || showsCards || !(isFramed || window.opener)) return;
    const started = import('./presentation.ts').then(
      (module) => (presentation = module.connectPresentation(() => (isInStudio = true))),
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
{:else if hasEnded || !isInStudio}
  <!-- A style block would be sent to every visitor, as SvelteKit links all that a page may need. -->
  <!-- It takes its own room, last in the layout's column, so that the footer ends above it. -->
  <aside
    aria-label={text.exit}
    style="position: sticky; bottom: 0; order: 1; z-index: 100; padding: 0.6rem 1rem;
      border-top: 1px solid #777; background: #111; color: #fff; font-size: 0.9375rem;
      text-align: center"
  >
    {hasEnded ? text.ended : text.draft}
    <a
      href={exit}
      data-sveltekit-reload
      style="color: inherit; font-weight: 600; text-decoration: underline"
    >
      {text.exit}
    </a>
    {#if status === 'guest'}<SharedPages />{/if}
  </aside>
{/if}

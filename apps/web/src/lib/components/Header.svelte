<script lang="ts">
  import { page } from '$app/state';
  import { localePath, locales } from '@repo/schema';
  import { closeMenus } from '@repo/sveltekit/browser';
  import { i18n } from '../i18n.ts';
  import type { Site } from '../server/queries/site.ts';
  import Menu from './Menu.svelte';
  import SiteName from './SiteName.svelte';

  const { site, widths }: { site: Site; widths: { oneLine: number; unfolded: number } } = $props();

  // A page with no translation leads to the other language's home page.
  const languages = $derived(
    locales.map(({ id, title }) => {
      const translation = page.data.translations?.find(({ locale }) => locale === id);
      return { id, title, href: translation?.path ?? localePath(id) };
    }),
  );
</script>

<!-- A container query takes no variable, but its em is the container's. So 10em is each width. -->
<header class="wide" style:font-size="{widths.oneLine / 10}rem" {@attach closeMenus}>
  <div class="unfolded" style:font-size="{widths.unfolded / 10}rem">
    <div class="bar">
      <SiteName {site} />
      <button class="button quiet branded" popovertarget="site:menu">{i18n.t.menu}</button>
      <div id="site:menu" popover>
        <Menu entries={site.navigation} />
        {#if languages.length > 1}
          <nav class="branded" aria-label={i18n.t.language}>
            {#each languages as { id, title, href }}
              <a {href} hreflang={id} lang={id} aria-current={id === i18n.locale}>{title}</a>
            {/each}
          </nav>
        {/if}
      </div>
    </div>
  </div>
</header>

<style>
  header {
    container: one-line / inline-size;
    position: relative;
    z-index: 1;

    :global(a) {
      text-decoration: none;
    }
  }

  .unfolded {
    container: unfolded / inline-size;
  }

  .bar {
    anchor-name: --header;
    display: grid;
    grid: auto / auto 1fr;
    grid-auto-flow: column;
    align-items: center;
    gap: 0 clamp(0.5rem, 3vw, 2rem);
    padding-block: 1.25rem;
    font-size: 1rem;

    @container one-line (width < 10em) {
      grid: auto / 1fr auto;
      padding-block: 1rem;
    }
  }

  button {
    display: none;
    padding: 0.3rem 0.8rem;
    font-size: 0.875rem;
  }

  [popover] {
    color: inherit;
  }

  [popover]:not(:popover-open) {
    display: contents;
  }

  @container unfolded (width < 10em) {
    button {
      display: block;
    }

    [popover]:not(:popover-open) {
      display: none;
    }
  }

  /* Under the header, or at the foot of the screen in a browser that cannot put it there. */
  [popover]:popover-open {
    display: grid;
    gap: 0.75rem;
    inset: auto var(--gap) var(--gap);
    width: auto;
    max-height: 60dvh;
    padding: 0.75rem 1.25rem 1rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    box-shadow: 0 1rem 2rem #0003;

    @supports (anchor-name: --header) {
      position: absolute;
      inset-block: anchor(--header bottom) auto;
      inset-inline: auto anchor(--header end);
      width: min(24rem, anchor-size(--header width));
      max-height: none;
    }
  }

  nav {
    display: flex;
    flex-wrap: wrap;
    justify-self: start;
    padding: 0.2rem;
    border-radius: 1rem;
    background: var(--surface);
    color: var(--muted);
    font-size: 0.8125rem;
    font-weight: 500;

    a {
      padding: 0.2rem 0.65rem;
      border-radius: inherit;
    }

    [aria-current='true'] {
      background: var(--text);
      color: var(--background);
    }
  }
</style>

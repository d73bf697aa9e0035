<script lang="ts">
  import { page } from '$app/state';
  import { localePath, locales } from '@repo/schema';
  import { closeMenus } from '@repo/sveltekit/browser';
  import { i18n } from '../i18n.ts';
  import type { Site } from '../server/queries/site.ts';
  import Link from './Link.svelte';
  import Menu from './Menu.svelte';
  import SiteName from './SiteName.svelte';

  const { site }: { site: Site } = $props();

  // A page with no translation leads to the other language's home page.
  const languages = $derived(
    locales.map(({ id, title }) => {
      const translation = page.data.translations?.find(({ locale }) => locale === id);
      return { id, title, href: translation?.path ?? localePath(id) };
    }),
  );
</script>

<header class="wide branded" {@attach closeMenus}>
  <div class="name"><SiteName {site} /></div>
  <button class="button quiet" popovertarget="site:menu" aria-label={i18n.t.menu}>
    <svg viewBox="0 0 20 20" aria-hidden="true"><path d="M2 5h16M2 10h16M2 15h16" /></svg>
  </button>
  <Link link={site.action} class="button" />
  <div id="site:menu" popover>
    <div class="tools">
      <Link link={{ label: i18n.t.search, href: localePath(i18n.locale, '/search') }} />
      {#if languages.length > 1}
        <nav aria-label={i18n.t.language}>
          {#each languages as { id, title, href }}
            <a {href} hreflang={id} lang={id} aria-current={id === i18n.locale}>{title}</a>
          {/each}
        </nav>
      {/if}
    </div>
    <Menu entries={site.navigation} />
  </div>
</header>

<style>
  /* Floats, since a menu that does not fit between them drops to a line of its own. */
  header {
    anchor-name: --header;
    position: relative;
    z-index: 1;
    display: flow-root;
    padding-block: 0.75rem;

    :global(a) {
      text-decoration: none;
    }
  }

  /* The longer the menu, the sooner it folds behind the button. */
  @media (width < 30rem) {
    header:has([popover] :global(a)) {
      --menu: none;
      --menu-button: block;
    }
  }

  @media (width < 48rem) {
    header:has(:global(.entries > :nth-child(3))) {
      --menu: none;
      --menu-button: block;
    }
  }

  @media (width < 60rem) {
    header:has(:global(.entries > :nth-child(6))) {
      --menu: none;
      --menu-button: block;
    }
  }

  @media (width < 72rem) {
    header:has(:global(.entries > :nth-child(9))) {
      --menu: none;
      --menu-button: block;
    }
  }

  .name,
  .tools {
    display: flex;
    align-items: center;
    min-height: 2.75rem;
  }

  .name {
    float: inline-start;
    max-width: calc(100% - 3.5rem - 3vw);
    margin-inline-end: 3vw;
  }

  header > :global(.button) {
    float: inline-end;
    margin-inline-start: 0.75rem;
    padding: 0.6rem 1.1rem;
    font-size: 0.9375rem;
    text-align: center;
  }

  @media screen and (width < 30rem) {
    header > :global(a.button) {
      width: 100%;
      margin: 0.5rem 0 0;
    }
  }

  header > button.button {
    display: var(--menu-button, none);
    width: 2.75rem;
    height: 2.75rem;
    padding: 0.7rem;
  }

  svg {
    display: block;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
  }

  header:has(:popover-open) path {
    d: path('M4 4l12 12M4 16L16 4');
  }

  [popover] {
    display: var(--menu, contents);
    color: var(--muted);
    font-size: 0.9375rem;
    font-weight: 500;

    @media print {
      display: none;
    }
  }

  /* Under the header, or at the foot of the screen in a browser that cannot put it there. */
  [popover]:popover-open {
    display: grid;
    inset: auto var(--gap) var(--gap);
    width: auto;
    max-height: 60dvh;
    padding: 0.5rem 1.25rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    box-shadow: 0 1rem 2rem #0003;
    font-size: 1rem;

    @supports (anchor-name: --header) {
      position: absolute;
      inset-block: anchor(--header bottom) auto;
      inset-inline: auto anchor(--header end);
      width: min(24rem, anchor-size(--header width));
      max-height: none;
    }
  }

  .tools {
    float: inline-end;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 1rem;

    &:not(:has(:global(a))) {
      display: none;
    }
  }

  nav {
    display: flex;
    flex-wrap: wrap;
    padding: 0.2rem;
    border-radius: 1rem;
    background: var(--surface);
    font-size: 0.8125rem;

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

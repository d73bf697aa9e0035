<script lang="ts">
  import { page } from '$app/state';
  import { localePath, locales } from '@repo/schema';
  import { i18n } from '../i18n.ts';
  import type { Site } from '../server/queries/site.ts';
  import Link from './Link.svelte';

  const { site }: { site: Site } = $props();

  // A page with no translation leads to the other language's home page.
  const languages = $derived(
    locales.map(({ id, title }) => {
      const translation = page.data.translations?.find(({ locale }) => locale === id);
      return { id, title, href: translation?.path ?? localePath(id) };
    }),
  );
</script>

<header class="wide">
  <a class="skip button" href="#content">{i18n.t.skip}</a>
  <a class="name" href={localePath(i18n.locale)}>{site.name}</a>

  <nav class="menu" aria-label={i18n.t.mainMenu}>
    {#each site.navigation as link}<Link {link} />{/each}
    <Link link={{ label: i18n.t.search, href: localePath(i18n.locale, '/search') }} />
  </nav>

  {#if languages.length > 1}
    <nav class="languages" aria-label={i18n.t.language}>
      {#each languages as { id, title, href }}
        <a {href} hreflang={id} lang={id} aria-current={id === i18n.locale}>{title}</a>
      {/each}
    </nav>
  {/if}
</header>

<style>
  header,
  nav,
  .name {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }

  header {
    gap: 0.5rem 2rem;
    padding-block: 1.25rem;

    :global(a) {
      text-decoration: none;
    }
  }

  .skip {
    position: absolute;
    top: 0.75rem;

    &:not(:focus) {
      translate: 0 -6rem;
    }
  }

  .name {
    gap: 0.6rem;
    margin-inline-end: auto;
    font-size: 1.125rem;
    font-weight: 700;
    letter-spacing: -0.02em;

    &::before {
      content: '';
      width: 1.35rem;
      aspect-ratio: 1;
      border-radius: 50% 0 50% 50%;
      background: var(--accent);
    }
  }

  nav {
    color: var(--muted);
    font-size: 0.9375rem;
    font-weight: 500;
  }

  .menu {
    column-gap: clamp(1rem, 3vw, 1.75rem);

    :global(a) {
      padding-block: 0.4rem;
    }

    :global([aria-current]) {
      color: var(--text);
      text-decoration: underline 2px var(--accent);
      text-underline-offset: 0.5em;
    }

    @media (width < 44rem) {
      order: 1;
      width: 100%;
    }
  }

  .languages {
    padding: 0.2rem;
    border-radius: 2rem;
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

<script lang="ts">
  import { page } from '$app/state';
  import { localePath, locales } from '@repo/schema';
  import { i18n } from '../i18n.ts';
  import type { Site } from '../server/queries/site.ts';
  import Image from './Image.svelte';
  import Menu from './Menu.svelte';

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
  <a class="name" href={localePath(i18n.locale)}>
    <Image image={site.logo && { ...site.logo, alt: '' }} sizes="6rem" small />{site.name}
  </a>

  <Menu entries={site.navigation} />

  {#if languages.length > 1}
    <nav aria-label={i18n.t.language}>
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
    gap: 0.5rem clamp(0.5rem, 3vw, 2rem);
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

    :global(img) {
      --image-radius: 0;
      width: auto;
      max-width: 10rem;
      height: 2rem;
      object-fit: contain;
    }

    &:not(:has(:global(img)))::before {
      content: '';
      width: 1.35rem;
      aspect-ratio: 1;
      border-radius: 50% 0 50% 50%;
      background: var(--accent);
    }
  }

  nav {
    padding: 0.2rem;
    border-radius: 2rem;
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

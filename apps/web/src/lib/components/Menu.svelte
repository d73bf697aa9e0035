<script lang="ts">
  import { localePath } from '@repo/schema';
  import { i18n } from '../i18n.ts';
  import type { Site } from '../server/queries/site.ts';
  import Dropdown from './Dropdown.svelte';
  import Link from './Link.svelte';

  const { entries }: { entries: Site['navigation'] } = $props();
</script>

<nav class="branded" aria-label={i18n.t.mainMenu}>
  {#each entries as entry}
    {#if entry._type === 'menu'}<Dropdown menu={entry} />{:else}<Link link={entry} />{/if}
  {/each}
  <Link link={{ label: i18n.t.search, href: localePath(i18n.locale, '/search') }} />
</nav>

<style>
  nav {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0 clamp(1rem, 3vw, 1.75rem);
    color: var(--muted);
    font-size: 0.9375rem;
    font-weight: 500;

    :global(a),
    :global(summary) {
      padding-block: 0.4rem;
    }

    :global([aria-current]) {
      color: var(--text);
      text-decoration: underline 2px var(--accent);
      text-underline-offset: 0.5em;
    }

    @container one-line (width < 10em) {
      grid-area: 2 / span 2;
      justify-content: start;
      margin-top: 0.25rem;
    }
  }

  :global(:popover-open) nav {
    grid-area: auto;
    flex-flow: column;
    font-size: 1.0625rem;
  }
</style>

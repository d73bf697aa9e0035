<script lang="ts">
  import { localePath } from '@repo/schema';
  import { i18n } from '../i18n.ts';
  import type { Site } from '../server/queries/site.ts';
  import Dropdown from './Dropdown.svelte';
  import Link from './Link.svelte';

  const { entries }: { entries: Site['navigation'] } = $props();

  // On a phone, more than fits one line goes behind a button. A popover needs no JavaScript.
  const isLong = $derived(entries.length > 4);
</script>

{#if isLong}<button class="button quiet" popovertarget="menu">{i18n.t.menu}</button>{/if}
<nav id="menu" popover={isLong ? 'auto' : undefined} aria-label={i18n.t.mainMenu}>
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
    gap: 0 clamp(1rem, 3vw, 1.75rem);
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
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
  }

  button {
    order: 1;
    padding: 0.3rem 0.8rem;
    font-size: 0.875rem;
  }

  @media (width >= 44rem) {
    button {
      display: none;
    }

    /* Many entries wrap between the name and the languages. */
    [popover] {
      flex: 1;
      justify-content: end;
    }
  }

  @media (width < 44rem) {
    nav {
      order: 1;
      width: 100%;
    }

    [popover] {
      position: fixed;
      inset: 4.5rem var(--gap) auto;
      flex-flow: column;
      width: auto;
      max-height: calc(100dvh - 6rem);
      padding: 0.75rem 1.25rem;
      overflow: auto;
      border: 1px solid var(--border);
      border-radius: var(--radius);
      background: var(--background);
      box-shadow: 0 1rem 2rem #0003;
      font-size: 1.0625rem;

      &:not(:popover-open) {
        display: none;
      }
    }
  }
</style>

<script lang="ts">
  import { i18n } from '../i18n.ts';
  import type { Site } from '../server/queries/site.ts';
  import Dropdown from './Dropdown.svelte';
  import Link from './Link.svelte';

  const { entries }: { entries: Site['navigation'] } = $props();
</script>

{#if entries.length > 0}
  <nav class="entries branded" aria-label={i18n.t.mainMenu}>
    {#each entries as entry}
      {#if entry._type === 'menu'}<Dropdown menu={entry} />{:else}<Link link={entry} />{/if}
    {/each}
  </nav>
{/if}

<style>
  /* Laid out as text, so that two lines come out equally long. */
  nav {
    float: inline-start;
    color: var(--text);
    text-wrap: balance;

    > :global(*) {
      display: inline-block;
      max-width: calc(100% - 1.25rem);
      margin-inline-end: 1.25rem;
      vertical-align: top;
    }

    :global(:is(a, summary)) {
      padding-block: 0.6rem;
    }

    :global([aria-current]) {
      text-decoration: underline 2px var(--accent);
      text-underline-offset: 0.5em;
    }
  }

  /* So that a dozen entries fit on one line. */
  :global(:not(:popover-open)) > nav:has(> :global(:nth-child(11))) {
    font-size: 0.875rem;
  }

  :global(:popover-open) nav > :global(*) {
    display: block;
    max-width: none;
    margin: 0;
    border-top: 1px solid var(--border);
  }
</style>

<script lang="ts">
  import type { LinkData } from '@repo/sveltekit/browser';
  import Link from './Link.svelte';

  const { menu }: { menu: { label?: string; links: LinkData[] | null } } = $props();
</script>

{#if menu.label && menu.links?.length}
  <details name="menu">
    <summary>{menu.label}</summary>
    <div>
      {#each menu.links as link}<Link {link} />{/each}
    </div>
  </details>
{/if}

<style>
  summary {
    display: flex;
    align-items: center;
    gap: 0.45rem;
    cursor: pointer;

    &::after {
      content: '';
      flex: none;
      width: 0.6rem;
      height: 0.4rem;
      background: currentColor;
      clip-path: polygon(0 0, 100% 0, 50% 100%);
    }

    &:hover {
      color: var(--accent);
    }
  }

  [open] summary {
    anchor-name: --dropdown;

    &::after {
      rotate: 180deg;
    }
  }

  div {
    position: absolute;
    z-index: 1;
    display: grid;
    inset-inline: 0;
    padding: 0.5rem 1.1rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    box-shadow: 0 0.5rem 1.5rem #0002;

    /* Under its label, as far as the header has room. */
    @supports (anchor-name: --dropdown) {
      inset-inline: min(max(0rem, anchor(--dropdown start) - 1.1rem), 100% - 14rem) auto;
      width: 14rem;
    }
  }

  :global(:popover-open) div {
    position: static;
    width: auto;
    padding-block: 0;
    border: 0;
    box-shadow: none;
    color: var(--muted);
  }
</style>

<script lang="ts">
  import type { LinkData } from '../links.ts';
  import Link from './Link.svelte';

  const { menu }: { menu: { label?: string; links: LinkData[] | null } } = $props();

  /** It opens and closes with no JavaScript. This adds Escape, and closing when one leaves it. */
  function dismissible(details: HTMLDetailsElement) {
    const stop = new AbortController();
    function close(event: Event) {
      if (!details.open) return;
      const isInside = event.composedPath().includes(details);
      const isEscape = 'key' in event && event.key === 'Escape';
      if (isEscape && isInside) details.querySelector('summary')?.focus();
      if (isEscape || !isInside) details.open = false;
    }
    for (const type of ['click', 'keyup']) addEventListener(type, close, { signal: stop.signal });
    return () => stop.abort();
  }
</script>

{#if menu.label && menu.links?.length}
  <details name="menu" {@attach dismissible}>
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
      width: 0.6rem;
      height: 0.4rem;
      background: currentColor;
      clip-path: polygon(0 0, 100% 0, 50% 100%);
    }

    &:hover {
      color: var(--accent);
    }
  }

  [open] summary::after {
    rotate: 180deg;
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
  }

  :global(:popover-open) div {
    position: static;
    padding-block: 0;
    border: 0;
    box-shadow: none;
  }

  @media (width >= 44rem) {
    details {
      position: relative;
    }

    /* It opens towards the middle of the page, where there is room. */
    div {
      inset-inline: auto -1.1rem;
      width: max-content;
      min-width: calc(100% + 2.2rem);
      max-width: 16rem;
    }
  }
</style>

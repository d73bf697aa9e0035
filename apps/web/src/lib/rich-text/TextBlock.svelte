<script lang="ts">
  import type { TextNode } from '@repo/sveltekit/browser';
  import type { Snippet } from 'svelte';
  import Heading from '../components/Heading.svelte';
  import { i18n } from '../i18n.ts';

  const { value, children }: { value: TextNode; children: Snippet } = $props();
  const { style, anchor } = $derived(value);
</script>

{#if anchor}
  <div>
    <Heading level={Math.max(2, Number(style?.[1]))} id={anchor} {children} />
    <a href="#{anchor}" aria-label={i18n.t.anchor}>#</a>
  </div>
{:else if style === 'blockquote'}
  <blockquote dir="auto">{@render children()}</blockquote>
{:else}
  <p dir="auto">{@render children()}</p>
{/if}

<style>
  div {
    display: flex;
    align-items: baseline;
    gap: 0.25rem;

    &:not(:first-child) {
      padding-top: 1.25rem;
    }

    &:not(:hover, :focus-within) a {
      opacity: 0;
    }
  }

  div :global(h2) {
    font-size: 1.625rem;
  }

  a {
    flex: none;
    padding-inline: 0.5rem;
    color: var(--accent);
    text-decoration: none;
  }

  blockquote {
    padding-inline-start: 1.25rem;
    border-inline-start: 3px solid var(--accent);
    font-size: 1.2rem;
    font-weight: 500;
  }
</style>

<script lang="ts">
  import type { LinkData } from '@repo/sveltekit/browser';
  import { i18n } from '../i18n.ts';
  import Link from './Link.svelte';

  const { text, link }: { text: string | null; link: LinkData | null } = $props();
</script>

<section class="branded" aria-label={i18n.t.announcement}>
  <p class="wide" dir="auto">{text} <Link {link} /></p>
</section>

<style>
  section {
    padding-block: 0.5rem;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 0.9375rem;
    line-height: 1.4;
    text-align: center;
    text-wrap: balance;

    :global(a) {
      color: inherit;
      outline-color: currentColor;
      font-weight: 600;
    }

    @media print {
      background: none;
      color: inherit;
    }
  }
</style>

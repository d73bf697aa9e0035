<script lang="ts">
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'quote'> = $props();
</script>

{#if block.text}
  <figure class="narrow branded">
    <blockquote class="lines fit">{block.text}</blockquote>
    {#if block.source}<figcaption>{block.source}</figcaption>{/if}
  </figure>
{/if}

<style>
  figure {
    text-align: center;

    &::before {
      content: '';
      display: block;
      width: 3rem;
      margin: 0 auto 1.75rem;
      border-top: 4px solid var(--accent);
    }
  }

  blockquote {
    font: 550 clamp(1.5rem, 1.2rem + 1.4vw, 2.125rem) / 1.25 var(--font-heading);
    letter-spacing: -0.025em;
    text-wrap: balance;
  }

  figcaption {
    margin-top: 1.25rem;
    font-size: 1rem;
  }
</style>

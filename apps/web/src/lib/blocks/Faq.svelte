<script lang="ts">
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'faq'> = $props();
  const items = $derived(block.items?.filter(({ question }) => question) ?? []);
</script>

{#if items.length > 0}
  <div class="narrow stack branded">
    {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
    <div>
      {#each items as { question, answer }}
        <details>
          <summary>{question}</summary>
          <p class="lines">{answer}</p>
        </details>
      {/each}
    </div>
  </div>
{/if}

<style>
  details {
    border-top: 1px solid var(--border);
  }

  summary {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    padding-block: 1.1rem;
    font-weight: 600;
    cursor: pointer;

    &::after {
      content: '+' / '';
      color: var(--accent);
      font-size: 1.5rem;
      font-weight: 400;
      line-height: 1.1;

      @media print {
        display: none;
      }
    }
  }

  [open] summary::after {
    content: '−' / '';
  }

  p {
    padding-bottom: 1.5rem;
    color: var(--muted);
  }
</style>

<script lang="ts">
  import { plainText } from '@repo/core';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'figures'> = $props();
  const lengths = $derived(block.items?.map(({ value }) => plainText(value).length) ?? []);
</script>

{#if block.items?.length}
  <div class="wide stack branded">
    {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
    <ul class="grid fill dense" style:--letters={Math.max(...lengths)}>
      {#each block.items as { value, label }}
        <li><strong class="amount fit"><bdi>{value}</bdi></strong> {label}</li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  li {
    container-type: inline-size;
    padding-top: 1rem;
    border-top: 2px solid var(--border);
    color: var(--muted);
  }

  strong {
    --size: clamp(2.25rem, 1.5rem + 3vw, 3.75rem);
    display: block;
    color: var(--accent);
  }

  /* Figures are small enough for two abreast on a phone, and five on a desktop. */
  @media (width < 43rem) {
    ul:has(> :nth-child(even):last-child) {
      grid-template-columns: 1fr 1fr;
    }
  }

  @media (width >= 64rem) {
    ul:has(> :nth-child(5n):last-child) {
      grid-template-columns: repeat(5, 1fr);

      li {
        grid-column: auto;
      }
    }
  }
</style>

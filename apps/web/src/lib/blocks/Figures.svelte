<script lang="ts">
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'figures'> = $props();
</script>

{#if block.items?.length}
  <div class="wide stack branded">
    {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
    <ul>
      {#each block.items as { value, label }}
        <li><strong class="fit"><bdi>{value}</bdi></strong> {label}</li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: var(--gap);
    padding: 0;
    list-style: none;
  }

  /* A long number takes the room that it needs. */
  li {
    flex: 1 0 8rem;
    min-width: auto;
    max-width: 100%;
    overflow-wrap: break-word;
    padding-top: 1rem;
    border-top: 2px solid var(--border);
    color: var(--muted);
  }

  strong {
    display: block;
    color: var(--accent);
    font: 650 clamp(2.25rem, 1.5rem + 3vw, 3.75rem) / 1.15 var(--font-heading);
    letter-spacing: -0.03em;
  }
</style>

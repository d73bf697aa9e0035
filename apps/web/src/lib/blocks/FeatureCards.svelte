<script lang="ts">
  import Link from '../components/Link.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'featureCards'> = $props();
  const cards = $derived(
    block.items?.filter((card) => card.heading || card.text || card.link) ?? [],
  );
</script>

{#if cards.length > 0 || block.text}
  <div class="wide stack branded">
    <header class="stack">
      {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
      {#if block.text}<p class="lead">{block.text}</p>{/if}
    </header>
    <ul class="grid fill">
      {#each cards as card}
        <li class="stack">
          {#if card.heading}<h3>{card.heading}</h3>{/if}
          <p class="lines">{card.text}</p>
          <Link link={card.link} />
        </li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  header,
  li {
    --space: 0.75rem;
  }

  :is(header, ul):not(:has(*)) {
    display: none;
  }

  li {
    padding: var(--gap);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 1rem;

    @media print {
      border: 1px solid var(--border);
    }

    :global(a) {
      align-self: start;
      color: var(--accent);
      font-weight: 600;
    }
  }

  li p {
    flex-grow: 1;
    max-width: var(--text-width);
    color: var(--muted);
  }
</style>

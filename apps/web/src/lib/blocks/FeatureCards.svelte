<script lang="ts">
  import Link from '../components/Link.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'featureCards'> = $props();
</script>

<div class="wide stack">
  <header class="stack">
    {#if block.heading}<h2>{block.heading}</h2>{/if}
    {#if block.text}<p class="lead">{block.text}</p>{/if}
  </header>
  <ul class="grid">
    {#each block.items as card}
      <li class="stack">
        {#if card.heading}<h3>{card.heading}</h3>{/if}
        <p class="lines">{card.text}</p>
        <Link link={card.link} />
      </li>
    {/each}
  </ul>
</div>

<style>
  header,
  li {
    --space: 0.75rem;
  }

  li {
    padding: var(--gap);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 1rem;

    :global(a) {
      align-self: start;
      color: var(--accent);
      font-weight: 600;
    }
  }

  li p {
    flex-grow: 1;
    color: var(--muted);
  }
</style>

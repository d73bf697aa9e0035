<script lang="ts">
  import { plainText } from '@repo/core';
  import Heading from '../components/Heading.svelte';
  import Link from '../components/Link.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'pricing'> = $props();
  const lengths = $derived(block.items?.map(({ price }) => plainText(price).length) ?? []);
</script>

{#if block.items?.length || block.text}
  <div class="wide stack branded">
    {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
    {#if block.text}<p class="lead">{block.text}</p>{/if}
    <ul class="grid fill dense" style:--letters={Math.max(0, ...lengths)}>
      {#each block.items as { name, price, period, features, link, featured }}
        <li class={['plan stack', { featured }]}>
          {#if name}<Heading level={block.heading ? 3 : 2}>{name}</Heading>{/if}
          <p><strong class="amount fit"><bdi>{price}</bdi></strong> {period}</p>
          <ul class="features">
            {#each features?.filter(Boolean) as feature}<li>{feature}</li>{/each}
          </ul>
          <Link {link} class={featured ? 'button' : 'button quiet'} />
        </li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  .wide {
    --space: 1.25rem;
  }

  .plan {
    --space: 1rem;
    container-type: inline-size;
    padding: var(--gap);
    border: 2px solid transparent;
    border-radius: var(--radius);
    background: var(--surface);

    @media print {
      border-color: var(--border);
    }

    :global(h2) {
      font-size: 1.25rem;
    }

    :global(.button) {
      text-align: center;
    }
  }

  .featured {
    border-color: var(--accent);
  }

  strong {
    display: block;
  }

  .features {
    flex-grow: 1;
    padding-inline-start: 1.2rem;
    color: var(--muted);
    font-size: 1rem;
    list-style: disc;
  }
</style>

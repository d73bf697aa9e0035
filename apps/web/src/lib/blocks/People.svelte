<script lang="ts">
  import Heading from '../components/Heading.svelte';
  import Image from '../components/Image.svelte';
  import Link from '../components/Link.svelte';
  import type { BlockProps } from '../types.ts';

  const { block }: BlockProps<'people'> = $props();
</script>

{#if block.items?.length || block.text}
  <div class="wide stack branded">
    {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
    {#if block.text}<p class="lead">{block.text}</p>{/if}
    <ul class="grid fill dense">
      {#each block.items as { name, role, image, text, link }}
        <li class="stack">
          <div class="portrait" data-initial={[...(name ?? '')][0]}>
            <Image {image} ratio={1} sizes="9rem" small />
          </div>
          {#if name}<Heading level={block.heading ? 3 : 2}>{name}</Heading>{/if}
          {#if role}<p class="role">{role}</p>{/if}
          {#if text}<p class="lines">{text}</p>{/if}
          <Link {link} />
        </li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  .wide {
    --space: 1.25rem;
  }

  li {
    --space: 0.25rem;
    align-items: center;
    padding: var(--gap);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    font-size: 1rem;
    text-align: center;

    :global(h2) {
      font-size: 1.25rem;
    }
  }

  .portrait {
    --image-radius: 50%;
    width: min(9rem, 100%);
    margin-bottom: 0.75rem;

    &:empty {
      display: none;
    }
  }

  /* Among people with photos, one with none gets an initial, so that the names line up. */
  ul:has(:global(img)) .portrait:empty {
    display: grid;
    place-items: center;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--surface);
    print-color-adjust: exact;

    &::before {
      content: attr(data-initial) / '';
      color: var(--muted);
      font-size: 3rem;
    }
  }

  .role {
    color: var(--accent);
    font-weight: 600;
  }

  .lines {
    max-width: min(100%, var(--text-width));
    color: var(--muted);
  }
</style>

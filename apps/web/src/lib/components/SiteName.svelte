<script lang="ts">
  import { localePath } from '@repo/schema';
  import { i18n } from '../i18n.ts';
  import type { Site } from '../server/queries/site.ts';
  import Image from './Image.svelte';

  const { site }: { site: Site } = $props();
  const logos = $derived([site.logo, site.logoDark].flatMap((logo) => (logo?.asset ? logo : [])));
  const hasName = $derived(!site.hideName || logos.length === 0);
</script>

<a class="branded" href={localePath(i18n.locale)}>
  {#each logos as logo}
    <Image image={{ ...logo, alt: hasName ? '' : site.name }} sizes="15rem" small />
  {/each}
  {#if hasName}<span class="fit">{site.name}</span>{/if}
</a>

<style>
  a {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem 0.6rem;
    font-size: 1.125rem;
    font-weight: 700;
    line-height: 1.2;
    letter-spacing: -0.02em;

    &:not(:has(:global(img)))::before {
      content: '';
      width: 1.35rem;
      aspect-ratio: 1;
      border-radius: 50% 0 50% 50%;
      background: var(--accent);
      print-color-adjust: exact;
    }
  }

  span {
    flex: 1 1 10rem;
    max-width: max-content;
  }

  a :global {
    /* 2rem tall, or a little more if it is upright. */
    img {
      --image-radius: 0.125rem;
      width: min(15rem, clamp(2rem * var(--ratio), 2rem, 2.5rem * var(--ratio)));
      background-color: var(--plate, transparent);
      box-shadow: 0 0 0 0.25rem var(--plate, transparent);
      print-color-adjust: exact;
    }

    /* A logo that would vanish in the background stands on a plate. */
    [data-ink='dark'] {
      --plate: light-dark(transparent, white);
    }

    [data-ink='light'] {
      --plate: light-dark(var(--text), transparent);
    }

    img + img {
      display: none;
    }

    @media screen and (prefers-color-scheme: dark) {
      img + img {
        display: var(--night-logo, block);
      }

      img:has(+ img) {
        display: var(--day-logo, none);
      }
    }
  }
</style>

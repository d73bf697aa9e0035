<script lang="ts">
  import { i18n } from '../i18n.ts';
  import type { PostCard } from '../posts.ts';
  import Heading from './Heading.svelte';
  import Image from './Image.svelte';
  import Link from './Link.svelte';
  import PostFacts from './PostFacts.svelte';

  const { posts, level }: { posts: PostCard[]; level: 2 | 3 } = $props();
</script>

{#if posts.length > 0}
  <ul class={['grid branded', { fill: posts.length > 2 }]}>
    {#each posts as post (post._id)}
      <li class="stack">
        <div class="cover">
          <Image
            image={post.mainImage}
            ratio={3 / 2}
            sizes="(min-width: 43rem) {posts.length % 3
              ? 'min(34rem, 46vw)'
              : 'min(22rem, 30vw)'}, 90vw"
          />
        </div>
        <PostFacts {post} />
        <Heading {level}>
          <Link link={{ target: post }}>{post.title || i18n.t.untitled}</Link>
        </Heading>
        {#if post.excerpt}<p class="excerpt lines" dir="auto">{post.excerpt}</p>{/if}
      </li>
    {/each}
  </ul>
{:else}
  <p class="lead">{i18n.t.noPosts}</p>
{/if}

<style>
  ul {
    row-gap: 3rem;
  }

  li {
    --space: 0.5rem;
    position: relative;
  }

  .cover {
    align-content: center;
    aspect-ratio: 3 / 2;
    margin-bottom: 0.5rem;
    border-radius: var(--radius);
    background: var(--surface);

    /* With no image, rings in the brand's colour, from a corner that changes from card to card. */
    &:not(:has(:global(img))) {
      background: repeating-radial-gradient(
        circle at var(--corner, 100% 100%),
        color-mix(in oklab, var(--accent) 12%, var(--background)) 0 2rem,
        color-mix(in oklab, var(--accent) 30%, var(--background)) calc(2rem + 1px) calc(4rem - 1px),
        color-mix(in oklab, var(--accent) 12%, var(--background)) 4rem
      );

      @media print {
        display: none;
      }
    }
  }

  li:nth-child(3n + 2) {
    --corner: 0 100%;
  }

  li:nth-child(3n) {
    --corner: 50% 0;
  }

  li > :global(:is(h2, h3)) {
    font-size: 1.25rem;
    letter-spacing: -0.02em;

    /* One link makes the whole card clickable. */
    :global(a) {
      text-decoration: none;

      &::after {
        content: '';
        position: absolute;
        inset: 0;
      }
    }
  }

  .excerpt {
    color: var(--muted);
    font-size: 1rem;
    line-height: 1.55;
    text-wrap: pretty;
  }
</style>

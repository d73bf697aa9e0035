<script lang="ts">
  import Breadcrumbs from '#lib/components/Breadcrumbs.svelte';
  import Contents from '#lib/components/Contents.svelte';
  import Figure from '#lib/components/Figure.svelte';
  import Image from '#lib/components/Image.svelte';
  import Link from '#lib/components/Link.svelte';
  import PostCards from '#lib/components/PostCards.svelte';
  import PostFacts from '#lib/components/PostFacts.svelte';
  import { i18n } from '#lib/i18n.ts';
  import RichText from '#lib/rich-text/RichText.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
  const { post } = $derived(data);
</script>

<div class="narrow trail"><Breadcrumbs trail={data.trail} /></div>

<article class="stack branded">
  <header class="narrow stack">
    <p class="categories">
      {#each post.categories as target}<Link link={{ target, label: target?.title }} />{/each}
    </p>
    <h1 dir="auto">{post.title || i18n.t.untitled}</h1>
    {#if post.excerpt}<p class="lead" dir="auto">{post.excerpt}</p>{/if}
    <div class="byline">
      <Image image={post.author?.image} ratio={1} sizes="2.75rem" small />
      <div>
        <Link link={{ target: post.author }}>{post.author?.name}</Link>
        <PostFacts {post} />
      </div>
    </div>
  </header>

  {#if post.mainImage?.asset}
    <div class="wide">
      <Figure image={post.mainImage} ratio={2} sizes="(min-width: 62rem) 58rem, 90vw" />
    </div>
  {/if}

  {#key post._id}
    {#if data.contents.length > 0}<Contents headings={data.contents} />{/if}
    <div class="narrow"><RichText body={post.body} /></div>
  {/key}
</article>

{#if post.related.length > 0}
  <section class="wide stack branded">
    <h2>{i18n.t.related}</h2>
    <PostCards posts={post.related} level={3} />
  </section>
{/if}

<style>
  .trail {
    margin-bottom: 1.1rem;
  }

  article {
    --space: clamp(2rem, 5vw, 3rem);
  }

  header {
    --space: 1.1rem;
  }

  article .wide {
    max-width: 58rem;
  }

  section {
    margin-top: var(--section-gap);
  }

  .categories,
  .byline {
    display: flex;
    align-items: center;
    gap: 0 0.85rem;
    font-size: 0.9375rem;

    :global(a) {
      font-weight: 600;
      text-decoration: none;
    }
  }

  .categories {
    flex-wrap: wrap;
    color: var(--accent);
  }

  .byline {
    --image-radius: 50%;
    line-height: 1.45;

    :global(img) {
      flex: none;
      width: 2.75rem;
    }
  }
</style>

<script lang="ts">
  import { pagedPath } from '@repo/schema';
  import { i18n } from '../i18n.ts';
  import type { PostList } from '../server/post-list.ts';
  import Image from './Image.svelte';
  import PostCards from './PostCards.svelte';

  const { list }: { list: PostList } = $props();
  const { path, page, pages } = $derived(list);
</script>

<div class="wide stack">
  <header class="stack">
    {#if list.image?.asset}
      <div class="avatar"><Image image={list.image} ratio={1} sizes="5rem" small /></div>
    {/if}
    <h1 dir="auto">{list.title}</h1>
    {#if list.description}<p class="lead" dir="auto">{list.description}</p>{/if}
  </header>

  <PostCards posts={list.posts} level={2} />

  {#if pages > 1}
    <nav aria-label={i18n.t.paging}>
      <span>{i18n.t.pageOf(page, pages)}</span>
      {#if page > 1}
        <a class="button quiet" rel="prev" href={pagedPath(path, page - 1)}>{i18n.t.newer}</a>
      {/if}
      {#if page < pages}
        <a class="button quiet" rel="next" href={pagedPath(path, page + 1)}>{i18n.t.older}</a>
      {/if}
    </nav>
  {/if}
</div>

<style>
  .wide {
    --space: 3rem;
  }

  header {
    --space: 1rem;
  }

  .avatar {
    --image-radius: 50%;
    width: 5rem;
  }

  nav {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.75rem;
  }

  span {
    flex-grow: 1;
    color: var(--muted);
  }
</style>

<script lang="ts">
  import { pagedPath } from '@repo/schema';
  import type { Snippet } from 'svelte';
  import { i18n } from '../i18n.ts';
  import type { PostList } from '../server/queries/post-list.ts';
  import Image from './Image.svelte';
  import Paging from './Paging.svelte';
  import PostCards from './PostCards.svelte';

  const { list, children }: { list: PostList; children?: Snippet } = $props();
  const { path, page, pages } = $derived(list);
</script>

<div class="wide stack branded">
  <header class="stack">
    {#if list.image?.asset}
      <div class="avatar"><Image image={list.image} ratio={1} sizes="5rem" small /></div>
    {/if}
    <h1 dir="auto">{list.title}</h1>
    {#if list.description}<p class="lead" dir="auto">{list.description}</p>{/if}
    {@render children?.()}
  </header>

  <PostCards posts={list.posts} level={2} />

  <Paging
    {page}
    {pages}
    pathOf={(page) => pagedPath(path, page)}
    previous={i18n.t.newer}
    next={i18n.t.older}
  />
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
</style>

<script lang="ts" module>
  import { defineQuery } from 'groq';
  import { isPost, newestFirst, postCard } from '../posts.ts';

  const latestPostsQuery = defineQuery(`*[${isPost}] | ${newestFirst} [0...3]{ ${postCard} }`);
  export { latestPostsQuery as query };
</script>

<script lang="ts">
  import { folderOf, localePath, type LatestPostsQueryResult } from '@repo/schema';
  import PostCards from '../components/PostCards.svelte';
  import { i18n } from '../i18n.ts';
  import type { BlockProps } from '../types.ts';

  const { block, data }: BlockProps<'latestPosts'> & { data: LatestPostsQueryResult } = $props();
</script>

<div class="wide stack branded">
  <header>
    <h2 id={block._headingId}>{block.heading || i18n.t.blog}</h2>
    <a href={localePath(i18n.locale, folderOf('post'))}>{i18n.t.allPosts}</a>
  </header>
  <PostCards posts={data} level={3} />
</div>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0.5rem 2rem;
  }

  a {
    color: var(--accent);
    font-weight: 600;
  }
</style>

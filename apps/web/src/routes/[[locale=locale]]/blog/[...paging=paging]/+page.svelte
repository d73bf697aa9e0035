<script lang="ts">
  import Link from '#lib/components/Link.svelte';
  import PostList from '#lib/components/PostList.svelte';
  import { i18n } from '#lib/i18n.ts';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<PostList list={data.list}>
  {#if data.categories.length > 0}
    <nav aria-label={i18n.t.categories}>
      {#each data.categories as target}<Link link={{ target, label: target.title }} />{/each}
    </nav>
  {/if}
</PostList>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;

    :global(a) {
      padding: 0.35rem 0.95rem;
      border: 1px solid var(--border);
      border-radius: 1.25rem;
      font-size: 0.9375rem;
      font-weight: 500;
      text-decoration: none;
      overflow-wrap: anywhere;

      &:hover {
        border-color: var(--accent);
      }
    }

    @media print {
      display: none;
    }
  }
</style>

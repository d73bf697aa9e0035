<script lang="ts">
  import PostList from '#lib/components/PostList.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<PostList list={data.list} />

<script lang="ts">
  import PageBuilder from '#lib/components/PageBuilder.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<PageBuilder page={data.page} trail={data.trail} />

<script lang="ts">
  import PageBuilder from '#lib/components/PageBuilder.svelte';
  import { i18n } from '#lib/i18n.ts';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

{#if data.page}
  <PageBuilder page={data.page} />
{:else}
  <div class="wide stack branded">
    <h1>{data.site.name}</h1>
    <p class="lead">{i18n.t.noHomePage}</p>
  </div>
{/if}

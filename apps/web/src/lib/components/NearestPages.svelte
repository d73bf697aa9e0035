<script lang="ts">
  import { i18n } from '../i18n.ts';

  const { pages }: { pages: { path: string; title: string }[] | undefined } = $props();
</script>

{#if pages?.length}
  <nav class="stack" aria-labelledby="nearest">
    <h2 id="nearest">{i18n.t.nearestPages}</h2>
    {#each pages as { path, title }}<a href={path}>{title || i18n.t.untitled}</a>{/each}
  </nav>
{/if}

<style>
  nav {
    --space: 0.6rem;
    margin-block: 1rem;
  }

  h2 {
    font-size: 1.25rem;
  }
</style>

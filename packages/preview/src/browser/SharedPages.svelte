<script lang="ts">
  import { page } from '$app/state';
  import { onMount } from 'svelte';

  // Nothing on the site may link to a new page yet.
  let pages = $state.raw<{ path: string; title: string }[]>([]);
  const isOfUse = $derived(pages.some(({ path }) => path !== page.url.pathname));

  onMount(() => {
    fetch('/api/preview?pages')
      .then(async (response) => (pages = response.ok ? await response.json() : []))
      .catch(() => {});
  });
</script>

{#if isOfUse}
  <div
    style="display: flex; gap: 1.25rem; justify-content: safe center; overflow-x: auto;
      padding: 0.4rem 0.25rem 0.25rem; white-space: nowrap"
  >
    {#each pages as { path, title } (path)}
      <a
        href={path}
        aria-current={path === page.url.pathname ? 'page' : undefined}
        style="color: inherit; text-decoration: underline"
      >
        {title}
      </a>
    {/each}
  </div>
{/if}

<script lang="ts">
  import NearestPages from '#lib/components/NearestPages.svelte';
  import Paging from '#lib/components/Paging.svelte';
  import { i18n } from '#lib/i18n.ts';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
  const { page, pages, path } = $derived(data.paging);
</script>

<div class="narrow stack branded">
  <h1>{i18n.t.search}</h1>

  <form role="search" data-sveltekit-reset="false">
    <input
      type="search"
      name="q"
      value={data.query}
      maxlength={data.maxSearchLength}
      aria-label={i18n.t.searchLabel}
      placeholder={i18n.t.searchLabel}
    />
    <button class="button">{i18n.t.search}</button>
  </form>

  <p role="status">
    {#if data.query}{i18n.t.results(data.total)} <q dir="auto">{data.query}</q>{/if}
  </p>
  {#if data.query && data.total === 0}<p>{i18n.t.noResultsHint}</p>{/if}
  <NearestPages pages={data.nearest} />

  <ol>
    {#each data.results as { path, title, excerpt }}
      <li dir="auto">
        <h2><a href={path}>{title || i18n.t.untitled}</a></h2>
        <p>
          {#each excerpt as { text, isMatch }}
            {#if isMatch}<mark>{text}</mark>{:else}{text}{/if}
          {/each}
        </p>
      </li>
    {/each}
  </ol>

  <Paging {page} {pages} pathOf={(page) => `${path}&page=${page}`} />
</div>

<style>
  .stack {
    --space: 1.5rem;
  }

  form {
    display: flex;
    gap: 0.75rem;
  }

  input {
    flex: 1;
    padding-inline: 1rem;
    border: 1px solid var(--muted);
    border-radius: calc(var(--radius) * 0.7);
    background: none;
    color: inherit;
    font: inherit;
  }

  input::placeholder,
  p {
    color: var(--muted);
  }

  ol {
    padding: 0;
    list-style: none;
  }

  li {
    padding-block: 1.25rem;
    border-top: 1px solid var(--border);
  }

  h2 {
    margin-bottom: 0.35rem;
    font-size: 1.25rem;

    a {
      text-decoration: none;
    }
  }

  mark {
    background: color-mix(in oklab, var(--accent) 18%, transparent);
    color: var(--text);
  }
</style>

<script lang="ts">
  import { i18n } from '../i18n.ts';

  interface Props {
    page: number;
    pages: number;
    pathOf: (page: number) => string;
    previous?: string;
    next?: string;
  }

  const { page, pages, pathOf, previous = i18n.t.previous, next = i18n.t.next }: Props = $props();
</script>

{#if pages > 1}
  <nav class="branded" aria-label={i18n.t.paging}>
    <span>{i18n.t.pageOf(page, pages)}</span>
    {#if page > 1}<a class="button quiet" rel="prev" href={pathOf(page - 1)}>{previous}</a>{/if}
    {#if page < pages}<a class="button quiet" rel="next" href={pathOf(page + 1)}>{next}</a>{/if}
  </nav>
{/if}

<style>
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

<script lang="ts">
  import type { Heading } from '@repo/content';
  import { i18n } from '../i18n.ts';

  const { headings }: { headings: Heading[] } = $props();
</script>

<nav class="narrow branded" aria-label={i18n.t.contents}>
  <strong>{i18n.t.contents}</strong>
  <ol>
    {#each headings as { level, text, anchor }}
      <li data-level={level}><a href="#{anchor}" dir="auto">{text}</a></li>
    {/each}
  </ol>
</nav>

<style>
  nav {
    padding: 1.25rem 1.5rem;
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 0.9375rem;
  }

  ol {
    padding: 0;
    color: var(--muted);
    list-style: none;
  }

  li {
    margin-top: 0.4rem;
  }

  [data-level='3'] {
    padding-inline-start: 1.25rem;
  }
</style>

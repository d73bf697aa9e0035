<script lang="ts">
  import { i18n } from '../i18n.ts';
  import type { Crumb } from '../types.ts';

  const { trail }: { trail: Crumb[] } = $props();
</script>

<nav class="branded" aria-label={i18n.t.breadcrumbs}>
  <ol>
    {#each trail as { name, path }, index}
      <li>
        <a href={path} dir="auto" aria-current={index === trail.length - 1 && 'page'}>{name}</a>
      </li>
    {/each}
  </ol>
</nav>

<style>
  ol {
    padding: 0;
    color: var(--muted);
    font-size: 0.9375rem;
    list-style: none;
  }

  li {
    display: inline;
  }

  li:not(:last-child)::after {
    content: '›' / '';
    display: inline-block;
    margin-inline: 0.6rem;
  }

  [aria-current='page'] {
    color: var(--text);
    text-decoration: none;
  }
</style>

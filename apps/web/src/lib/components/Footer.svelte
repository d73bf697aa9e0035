<script lang="ts">
  import { i18n } from '../i18n.ts';
  import type { Site } from '../server/queries/site.ts';
  import Link from './Link.svelte';

  const { site }: { site: Site } = $props();
</script>

<footer class="wide branded">
  <p class="lines" dir="auto">{site.footer?.text || site.name}</p>
  {#if site.footer?.links?.length}
    <nav aria-label={i18n.t.footerMenu}>
      {#each site.footer.links as link}<Link {link} />{/each}
    </nav>
  {/if}
  {#if site.profiles.length > 0}
    <nav aria-label={i18n.t.profiles}>
      {#each site.profiles as { href, label }}<a {href} rel="me">{label}</a>{/each}
    </nav>
  {/if}
</footer>

<style>
  footer,
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75rem 1.5rem;
  }

  footer {
    justify-content: space-between;
    padding-block: 2rem 3rem;
    border-top: 1px solid var(--border);
    color: var(--muted);
    font-size: 0.9375rem;
  }
</style>

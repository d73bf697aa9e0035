<script lang="ts">
  import { i18n } from '../i18n.ts';
  import type { Site } from '../server/queries/site.ts';
  import Link from './Link.svelte';

  const { site }: { site: Site } = $props();
</script>

<footer class="wide branded">
  <div class="about">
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
  </div>
  <div class="columns">
    {#each site.footer?.columns as { label, links }}
      <div class="stack">
        {#if label}<h2>{label}</h2>{/if}
        {#each links as link}<Link {link} />{/each}
      </div>
    {/each}
  </div>
  <nav class="legal" aria-label={i18n.t.legalMenu}>
    {#each site.legalLinks as link}<Link {link} />{/each}
  </nav>
</footer>

<style>
  footer,
  .about,
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75rem 1.5rem;
  }

  footer {
    gap: 2rem 4rem;
    padding-block: 2.5rem;
    border-top: 1px solid var(--border);
    color: var(--muted);
    font-size: 0.9375rem;
  }

  .about {
    flex: 1 1 16rem;
    align-content: start;
    justify-content: space-between;
  }

  .columns {
    flex: 3 1 30rem;
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr));
    gap: 2rem 1.25rem;

    @media print {
      display: none;
    }
  }

  .stack {
    --space: 0.5rem;
    align-items: start;

    :global(a:not(:hover)) {
      text-decoration: none;
    }
  }

  h2 {
    margin-block: 0.2rem 0.25rem;
    color: var(--text);
    font-size: 1em;
    letter-spacing: 0;
  }

  .legal {
    width: 100%;
    padding-top: 1.5rem;
    border-top: 1px solid var(--border);
    font-size: 0.875rem;
  }

  /* Such as a column whose pages are all unpublished. */
  :is(.columns, .stack, .legal):not(:has(:global(a))) {
    display: none;
  }
</style>

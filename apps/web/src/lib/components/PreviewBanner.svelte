<script lang="ts">
  import { page } from '$app/state';
  import { i18n } from '../i18n.ts';

  const exit = $derived(`/api/preview/exit?redirect=${encodeURIComponent(page.url.pathname)}`);
</script>

<aside aria-label={i18n.t.draft}>
  {i18n.t.draft}
  <a href={exit} data-sveltekit-reload>{i18n.t.exitPreview}</a>
</aside>

<style>
  aside {
    padding: 0.5rem;
    background: var(--text);
    color: var(--background);
    text-align: center;
  }
</style>

<script lang="ts">
  import { page } from '$app/state';
  import { localePath } from '@repo/schema';
  import { i18n } from '../i18n.ts';
  import NearestPages from './NearestPages.svelte';

  const { t } = $derived(i18n);
  const isMissing = $derived(page.status === 404);
  const text = $derived(page.status >= 500 ? t.failedText : page.error?.message);
</script>

<div class="narrow stack branded">
  <p class="status">{page.status}</p>
  <h1>{isMissing ? t.notFound : t.failed}</h1>
  <p class="lead">{isMissing ? t.notFoundText : text}</p>
  <a class="button" href={localePath(i18n.locale)}>{t.toHome}</a>
  {#if isMissing}
    <NearestPages pages={page.error?.nearest} />
    <a href={localePath(i18n.locale, '/search')}>{t.searchLabel}</a>
  {/if}
</div>

<style>
  div {
    --space: 1.25rem;
    align-items: center;
    padding-block: var(--section-gap);
    text-align: center;
  }

  .status {
    color: var(--accent);
    font: 600 1.125rem var(--font-code);
  }
</style>

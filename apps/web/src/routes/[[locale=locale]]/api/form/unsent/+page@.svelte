<script lang="ts">
  import { i18n } from '#lib/i18n.ts';
  import { page } from '$app/state';
  import { watchSending } from '@repo/forms/browser';
  import { localePath } from '@repo/schema';
  import Answers from '../Answers.svelte';
  import type { PageProps } from './$types';

  const { data, form: refusal }: PageProps = $props();
  const t = $derived(i18n.t.form);
  let isSending = $state(false);
  let isRestored = $state(false);
</script>

<svelte:window onpageshow={({ persisted }) => (isRestored ||= persisted)} />

<!-- For when Sanity cannot be asked, so there is no header, no footer and no form to show. -->
<main class="site">
  <form
    class="narrow stack branded"
    method="post"
    action={localePath(i18n.locale, `/api/form${page.url.search}`)}
    {@attach watchSending((now) => (isSending = now))}
  >
    <h1>{isRestored ? t.open : data.title}</h1>
    {#if refusal && !isRestored}<p class="lead" role="alert">
        {t.reasons[refusal.detail ?? refusal.reason]}
      </p>{/if}
    <Answers texts={Object.values(refusal?.values ?? {})} />
    {#each Object.entries(refusal?.values ?? {}) as [name, value]}
      <input type="hidden" {name} {value} />
    {/each}
    <button class="button" aria-disabled={isSending} aria-live="polite">
      {isSending ? t.sending : t.send}
    </button>
  </form>
</main>

<style>
  form {
    --space: 1.25rem;
    align-items: start;
    padding-block: var(--section-gap);
  }
</style>

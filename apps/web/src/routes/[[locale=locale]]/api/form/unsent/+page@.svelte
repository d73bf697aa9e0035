<script lang="ts">
  import { i18n } from '#lib/i18n.ts';
  import { page } from '$app/state';
  import { localePath } from '@repo/schema';
  import Answers from '../Answers.svelte';
  import type { PageProps } from './$types';

  const { form: refusal }: PageProps = $props();
  const t = $derived(i18n.t.form);
</script>

<!-- For when Sanity cannot be reached, so there is no header, no footer and no form to show. -->
<main class="site">
  <form
    class="narrow stack"
    method="post"
    action={localePath(i18n.locale, `/api/form${page.url.search}`)}
  >
    <h1>{t.notSent}</h1>
    <p class="lead" role="alert">{t.reasons.failed}</p>
    <Answers {refusal} />
    {#each Object.entries(refusal?.values ?? {}) as [name, value]}
      <input type="hidden" {name} {value} />
    {/each}
    <button class="button">{t.send}</button>
  </form>
</main>

<style>
  form {
    --space: 1.25rem;
    align-items: start;
    padding-block: var(--section-gap);
  }
</style>

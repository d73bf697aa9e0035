<script lang="ts">
  import Form from '#lib/blocks/Form.svelte';
  import { i18n } from '#lib/i18n.ts';
  import type { PageProps } from './$types';
  import Answers from './Answers.svelte';

  const { data, form: refusal }: PageProps = $props();
  const { block, about, back, isSent, title } = $derived(data);
  const t = $derived(i18n.t.form);
  const reason = $derived(refusal?.detail ?? refusal?.reason ?? (block ? undefined : 'gone'));
  const hasForm = $derived(!isSent && reason !== 'gone');
  let isRestored = $state(false);
</script>

<!-- A browser may keep a refusal for Back, though the form has been sent since. -->
<svelte:window onpageshow={({ persisted }) => (isRestored ||= persisted)} />

<div class="stack">
  <div class="narrow stack branded result" class:isSent>
    <h1>{isRestored && hasForm ? t.open : title}</h1>
    {#if isSent}
      <p class="lead" role="status">{block?.thanks?.trim() || t.sentText}</p>
    {:else if reason && !(isRestored && hasForm)}
      <p class="lead" role="alert">{t.reasons[reason]}</p>
    {/if}
    {#if about?.title}<p><a href={back} dir="auto">{about.title}</a></p>{/if}
    {#if reason === 'gone'}
      <Answers texts={Object.values(refusal?.values ?? {})} />
    {:else if refusal?.leftOver?.length}
      <p>{t.leftOver}</p>
      <Answers texts={refusal.leftOver} />
    {/if}
    {#if !hasForm}<a class="button" href={back}>{t.back}</a>{/if}
  </div>
  {#if block && hasForm}<Form {block} {refusal} {back} />{/if}
</div>

<style>
  .stack {
    --space: 3rem;
  }

  .result {
    --space: 1.25rem;
    align-items: start;
  }

  .isSent {
    align-items: center;
    padding-block: var(--section-gap);
    text-align: center;
    white-space: pre-line;
  }
</style>

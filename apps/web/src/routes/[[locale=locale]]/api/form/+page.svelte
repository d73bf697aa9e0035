<script lang="ts">
  import Form from '#lib/blocks/Form.svelte';
  import { i18n } from '#lib/i18n.ts';
  import type { PageProps } from './$types';
  import Answers from './Answers.svelte';

  const { data, form: refusal }: PageProps = $props();
  const { block, back, isSent, title } = $derived(data);
  const t = $derived(i18n.t.form);
  const reason = $derived(block ? refusal?.reason : 'gone');
</script>

<div class="stack">
  <div class="narrow stack result" class:isSent>
    <h1>{title}</h1>
    {#if isSent}
      <p class="lead" role="status">{block?.thanks?.trim() || t.sentText}</p>
    {:else if reason}
      <p class="lead" role="alert">{t.reasons[reason]}</p>
    {/if}
    {#if reason === 'gone'}<Answers {refusal} />{/if}
    {#if isSent || reason === 'gone'}<a class="button" href={back}>{t.back}</a>{/if}
  </div>
  {#if block && !isSent && reason !== 'gone'}<Form {block} {refusal} {back} />{/if}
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

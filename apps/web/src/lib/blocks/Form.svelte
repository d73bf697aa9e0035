<script lang="ts">
  import { browser } from '$app/env';
  import { PUBLIC_NO_FORM_DESTINATION } from '$app/env/public';
  import { page } from '$app/state';
  import {
    actionOf,
    inputsOf,
    maxLengthOf,
    tick,
    trapName,
    watchSending,
    type Refusal,
  } from '@repo/forms/browser';
  import { i18n } from '../i18n.ts';
  import type { BlockProps } from '../types.ts';

  /** `back` is the page that it is about, if not this one. /api/form shows it again with a refusal. */
  type Props = Pick<BlockProps<'form'>, 'block'> & { refusal?: Refusal | null; back?: string };

  const { block, refusal, back }: Props = $props();
  const uid = $props.id();
  const t = $derived(i18n.t.form);
  const inputs = $derived(inputsOf(block));
  const path = $derived(back ?? page.url.pathname);
  let isSending = $state(false);
</script>

<div class="narrow stack branded">
  {#if block.heading}<h2 id={block._headingId}>{block.heading}</h2>{/if}
  {#if block.text}<p class="lead">{block.text}</p>{/if}
  {#if page.data.preview && PUBLIC_NO_FORM_DESTINATION}<p class="problem">{t.noDestination}</p>{/if}

  {#if inputs.length > 0}
    <!-- SvelteKit reuses a route's components. What was typed about one page stays with it. -->
    {#key path}
      <form
        class="stack"
        method="post"
        action={actionOf(block, i18n.locale, path)}
        {@attach watchSending((now) => (isSending = now))}
      >
        {#each inputs as input, index (input.name)}
          {@const { name, kind, required } = input}
          {@const id = `${uid}:${index}`}
          {@const value = refusal?.values[name] ?? ''}
          {@const problem = refusal?.problems?.[name]}
          {@const note = problem && `${id}-problem`}
          <div class={kind}>
            <label for={id}>
              {input.label}
              {#if !required && kind !== 'checkbox'}<small>{t.optional}</small>{/if}
            </label>
            <!-- Spreading the attributes would add 2 kB of Svelte to the page. -->
            <!-- Set only defaults: at hydration, `value` and `checked` would undo what was entered. -->
            {#if kind === 'textarea'}
              <textarea
                {id}
                {name}
                {required}
                aria-invalid={!!problem}
                aria-describedby={note}
                dir="auto"
                rows="6"
                value={browser ? undefined : value}
                defaultValue={value}></textarea>
            {:else if kind === 'select'}
              <select {id} {name} {required} aria-invalid={!!problem} aria-describedby={note}>
                <option value="">{t.choose}</option>
                {#each input.options as option}
                  <option value={option} selected={option === value}>{option}</option>
                {/each}
              </select>
            {:else if kind === 'checkbox'}
              <input
                {id}
                {name}
                {required}
                aria-invalid={!!problem}
                aria-describedby={note}
                type="checkbox"
                value={tick}
                defaultChecked={value === tick}
              />
            {:else}
              <input
                {id}
                {name}
                {required}
                aria-invalid={!!problem}
                aria-describedby={note}
                type={kind}
                autocomplete={kind === 'email' ? kind : undefined}
                dir="auto"
                defaultValue={value}
              />
            {/if}
            {#if problem}
              <p id={note} class="problem">
                {problem === 'tooLong' ? t.tooLong(maxLengthOf(input)) : t.problems[problem]}
              </p>
            {/if}
          </div>
        {/each}
        <label hidden>{t.trap} <input name={trapName} tabindex="-1" autocomplete="off" /></label>
        <button class="button" aria-disabled={isSending} aria-live="polite">
          {isSending ? t.sending : block.button?.trim() || t.send}
        </button>
      </form>
    {/key}
  {/if}
</div>

<style>
  .narrow {
    --space: 1rem;
  }

  form {
    --space: 1.5rem;
    margin-top: 0.75rem;

    div {
      display: grid;
      gap: 0.4rem 0.75rem;
    }
  }

  label {
    font-size: 1rem;
    font-weight: 600;
  }

  small {
    color: var(--muted);
    font-weight: 400;
  }

  input,
  select,
  textarea {
    width: 100%;
    min-height: 3rem;
    padding: 0.6rem 1rem;
    border: 1px solid var(--muted);
    border-radius: calc(var(--radius) * 0.7);
    background: var(--background);
    color: inherit;
    font: inherit;
    resize: vertical;
  }

  .checkbox {
    grid-template-columns: auto 1fr;

    input {
      order: -1;
      align-self: start;
      width: 1.5rem;
      min-height: 1.5rem;
      accent-color: var(--accent);
    }

    label {
      font-weight: 400;
    }

    p {
      grid-column: 2;
    }
  }

  [aria-invalid='true'] {
    border-color: var(--error);
    box-shadow: 0 0 0 1px var(--error);
  }

  .problem {
    color: var(--error);
    font-size: 0.9375rem;
    font-weight: 550;
  }

  button {
    align-self: start;

    &[aria-disabled='true'] {
      background: var(--muted);
      color: var(--background);
      cursor: progress;
    }
  }
</style>

<script lang="ts">
  import { copiesCode } from '@repo/sveltekit/browser';
  import { i18n } from '../i18n.ts';

  interface Props {
    value: { filename?: string; tokens: [kind: string, text: string][] };
  }

  const { value }: Props = $props();
  const { filename, tokens } = $derived(value);
</script>

<figure dir="ltr">
  {#if filename}<figcaption>{filename}</figcaption>{/if}
  <button class="button quiet" aria-live="polite" {@attach copiesCode(i18n.t.copied)}>
    {i18n.t.copy}
  </button>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <pre tabindex="0" role="group" aria-label={i18n.t.code}><code
      >{#each tokens as [kind, text]}<span class={kind}>{text}</span>{/each}</code
    ></pre>
</figure>

<style>
  figure {
    position: relative;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  figcaption {
    margin: 0;
    padding: 0.6rem 1.25rem;
    border-bottom: 1px solid var(--border);
  }

  /* On the frame, where it covers no code. It shows once it works. */
  button {
    visibility: hidden;
    position: absolute;
    inset: -0.85rem 1rem auto auto;
    padding: 0.15rem 0.7rem;
    font-size: 0.8125rem;
  }

  pre {
    padding: 1.1rem 1.25rem;
    overflow-x: auto;

    @media print {
      white-space: pre-wrap;
    }
  }

  code,
  pre,
  figcaption {
    font: 0.875rem / 1.7 var(--font-code);
  }

  .keyword {
    color: var(--code-keyword);
  }

  .string {
    color: var(--code-string);
  }

  .class,
  .entity,
  .property {
    color: var(--code-name);
  }

  .comment,
  .sign {
    color: var(--muted);
  }
</style>

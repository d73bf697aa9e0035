<script lang="ts">
  import { i18n } from '../i18n.ts';

  interface Props {
    value: { filename?: string; tokens: [kind: string, text: string][] };
  }

  const { value }: Props = $props();
  const { filename, tokens } = $derived(value);
</script>

<figure dir="ltr">
  {#if filename}<figcaption>{filename}</figcaption>{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <pre tabindex="0" role="group" aria-label={i18n.t.code}><code
      >{#each tokens as [kind, text]}<span class={kind}>{text}</span>{/each}</code
    ></pre>
</figure>

<style>
  figure {
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  figcaption {
    margin: 0;
    padding: 0.6rem 1.25rem;
    border-bottom: 1px solid var(--border);
  }

  pre {
    padding: 1.1rem 1.25rem;
    overflow-x: auto;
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

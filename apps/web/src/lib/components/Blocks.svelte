<script lang="ts">
  import { editTarget } from '@repo/sveltekit/browser';
  import { viewOf } from '../blocks/views.ts';
  import { i18n } from '../i18n.ts';
  import '../styles/tones.css';
  import type { AnyBlock } from '../types.ts';
  import NoView from './NoView.svelte';

  interface Props {
    blocks: AnyBlock[] | null;
    /** The block that holds the page's h1, if one does. */
    title?: AnyBlock;
  }

  const { blocks, title }: Props = $props();
</script>

<div class="stack">
  {#each blocks as block}
    {@const view = viewOf(block)}
    {@const options = block.blockOptions}
    {#if view}
      <section
        id={options?.anchor}
        dir="auto"
        data-tone={options?.tone}
        data-sanity={editTarget(block)}
      >
        {#if options?.hidden}<p class="note branded" dir="auto">
            {i18n.t.hiddenBlock}
          </p>{/if}<view.default
          {block}
          isTitle={block === title}
          data={'_data' in block ? block._data : null}
        />
      </section>
    {:else if view === undefined}
      <NoView type={block._type} />
    {/if}
  {/each}
</div>

<style>
  .stack {
    --space: var(--section-gap);
  }

  section:empty {
    display: none;
  }

  /* Only a preview gets hidden blocks from the server. */
  section:has(> .note) {
    padding-block: var(--gap);
    border: 2px dashed var(--muted);
  }

  .note {
    width: fit-content;
    margin: 0 auto var(--gap);
    padding: 0.25rem 1rem;
    border-radius: var(--radius);
    background: var(--text);
    color: var(--background);
    font-size: 0.875rem;
    font-weight: 600;
  }
</style>

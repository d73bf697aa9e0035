<script lang="ts">
  import { viewOf } from '../blocks/views.ts';
  import { editTarget } from '../edit-target.ts';
  import type { AnyBlock } from '../types.ts';
  import NoView from './NoView.svelte';

  interface Props {
    blocks: AnyBlock[] | null;
    /** Whether the first block holds the page's h1. */
    hasTitle?: boolean;
  }

  const { blocks, hasTitle = false }: Props = $props();
</script>

<div class="stack">
  {#each blocks as block, index}
    {@const view = viewOf(block)}
    {#if view}
      <section dir="auto" data-sanity={editTarget(block)}>
        <view.default
          {block}
          isTitle={hasTitle && index === 0}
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
</style>

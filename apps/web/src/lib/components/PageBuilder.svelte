<script lang="ts">
  import { viewOf } from '../blocks/views.ts';
  import { editTarget } from '../edit-target.ts';
  import { i18n } from '../i18n.ts';
  import type { Page } from '../types.ts';
  import NoView from './NoView.svelte';

  const { page }: { page: Page } = $props();
  const first = $derived(page.blocks?.[0]);
  const hasHero = $derived(first?._type === 'hero' && !!first.heading);
</script>

<div class="stack blocks">
  {#if !hasHero}
    <h1 class={first?._type === 'richText' ? 'narrow' : 'wide'} dir="auto">
      {page.title || i18n.t.untitled}
    </h1>
  {/if}

  {#each page.blocks as block, index}
    {@const View = viewOf(block)?.default}
    {#if View}
      <section dir="auto" data-sanity={editTarget(block)}>
        <View
          {block}
          isTitle={hasHero && index === 0}
          data={'_data' in block ? block._data : null}
        />
      </section>
    {:else}
      <NoView type={block._type} />
    {/if}
  {/each}
</div>

<style>
  .blocks {
    --space: var(--section-gap);
  }

  h1:not(:last-child) {
    margin-bottom: calc(var(--gap) - var(--section-gap));
  }
</style>

<script lang="ts">
  import type { TextNode } from '@repo/sveltekit/browser';
  import NoView from '../components/NoView.svelte';
  import TextBlock from './TextBlock.svelte';
  import { markOf, viewOf } from './views.ts';

  const { body }: { body: TextNode[] | null | undefined } = $props();
</script>

<!-- The server has nested the lists and marks. views.ts maps each type and mark to a component. -->
{#snippet draw(nodes: TextNode[] | null | undefined)}
  {#each nodes as node}
    {#if node?._type === 'span'}
      {node.text}
    {:else if node?._type === 'br'}
      <br />
    {:else if node?._type === 'mark'}
      {@const Mark = markOf(node)}
      {#if !Mark}
        {@render draw(node.nodes)}
      {:else if typeof Mark === 'string'}
        <svelte:element this={Mark}>{@render draw(node.nodes)}</svelte:element>
      {:else}
        <Mark value={node.value}>{@render draw(node.nodes)}</Mark>
      {/if}
    {:else if node?._type === 'block'}
      {@const inside = node.nodes ?? node.children}
      {#if node.listItem}
        {@render draw(inside)}
      {:else if inside?.length}
        <TextBlock value={node}>{@render draw(inside)}</TextBlock>
      {/if}
    {:else if node?._type}
      {@const View = viewOf(node)}
      {#if View}<View value={node} />{:else}<NoView type={node._type} />{/if}
    {/if}
  {/each}
{/snippet}

<div class="branded">{@render draw(body)}</div>

<style>
  /* A small image starts where the text and its caption do. */
  div {
    --image-margin: 0;
  }

  div :global {
    > * + * {
      margin-top: 1.25rem;
    }

    > figure:not(:first-child) {
      margin-block: 2rem;
    }

    :is(p, li, blockquote) a {
      color: var(--accent);
    }

    ul,
    ol {
      padding-inline-start: 1.4rem;
    }

    /* As the Studio counts them. */
    ol ol {
      list-style: lower-alpha;
    }

    ol ol ol {
      list-style: lower-roman;
    }

    li {
      margin-top: 0.4rem;
      unicode-bidi: plaintext;

      &::marker {
        color: var(--accent);
      }
    }

    :not(pre) > code {
      padding: 0.15em 0.35em;
      border-radius: 0.35em;
      background: var(--surface);
      font: 0.875em var(--font-code);
    }
  }
</style>

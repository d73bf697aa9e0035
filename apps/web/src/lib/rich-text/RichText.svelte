<script lang="ts">
  import { PortableText, type PortableTextComponents } from '@portabletext/svelte';
  import type { PortableText as Stored } from '@repo/schema';
  import Code from './Code.svelte';
  import InlineImage from './InlineImage.svelte';
  import InlineVideo from './InlineVideo.svelte';
  import NoNodeView from './NoNodeView.svelte';
  import Table from './Table.svelte';
  import TextBlock from './TextBlock.svelte';
  import TextLink from './TextLink.svelte';

  const { body }: { body: { _type: string }[] | null | undefined } = $props();

  // A type that the schema allows in rich text and that has no view is a type error here.
  type NodeType = Exclude<Stored[number]['_type'], 'block'>;
  const types = {
    figure: InlineImage,
    code: Code,
    table: Table,
    video: InlineVideo,
  } satisfies Record<NodeType, unknown>;

  const components: PortableTextComponents = {
    block: TextBlock,
    // The library's own link would let `javascript:` through.
    marks: { link: TextLink, internalLink: TextLink },
    types,
    unknownType: NoNodeView,
  };
</script>

<div><PortableText value={body ?? []} {components} onMissingComponent={false} /></div>

<style>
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

<script lang="ts">
  import { page } from '$app/state';
  import { hrefOf, type LinkData } from '@repo/sveltekit/browser';
  import type { Snippet } from 'svelte';
  import { i18n } from '../i18n.ts';

  interface Props {
    link: LinkData | null | undefined;
    class?: string;
    /** Shown even when the link leads nowhere. Without it, such a link is left out. */
    children?: Snippet;
  }

  const { link, class: className, children }: Props = $props();
  const href = $derived(hrefOf(link, i18n.locale));
  const facts = $derived(!link?.target && link?.file?.facts && ` (${link.file.facts})`);
</script>

{#if href && (children || link?.label)}<a
    {href}
    class={className}
    aria-current={href === page.url.pathname ? 'page' : undefined}
  >
    {#if children}{@render children()}{:else}{link?.label}{/if}{#if facts}<small>
        {facts}
      </small>{/if}
  </a>{:else}{@render children?.()}{/if}

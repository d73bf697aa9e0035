<script lang="ts">
  import { dev } from '$app/env';
  import { page } from '$app/state';
  import { i18n } from '../i18n.ts';

  const { type }: { type: string } = $props();
</script>

<!-- For content whose type is no longer, or not yet, in the code. -->
{#if dev || page.data.preview}
  <p class="wide branded">{i18n.t.unknownBlock} <code>{type}</code>.</p>
{/if}

<style>
  p {
    padding: var(--gap);
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
  }
</style>

<script lang="ts">
  import { tick } from '@repo/forms/browser';

  const { texts }: { texts: string[] } = $props();
</script>

<!-- What a visitor wrote, to copy, where no field can hold it. -->
{#each texts.filter((text) => text && text !== tick) as text}
  <p dir="auto">{text}</p>
{/each}

<style>
  p {
    width: 100%;
    padding: 0.75rem 1rem;
    border-radius: calc(var(--radius) * 0.7);
    background: var(--surface);
    white-space: pre-wrap;
  }
</style>

<script lang="ts">
  import type { Refusal } from '@repo/forms/browser';

  const { refusal }: { refusal?: Refusal | null } = $props();
</script>

<!-- What a visitor wrote, to copy, for when the form itself cannot be shown. -->
{#each Object.values(refusal?.values ?? {}).filter(Boolean) as value}
  <p dir="auto">{value}</p>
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

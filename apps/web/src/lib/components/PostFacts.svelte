<script lang="ts">
  import { i18n } from '../i18n.ts';
  import type { PostCard } from '../types.ts';

  const { post }: { post: Pick<PostCard, 'date' | 'longDate' | 'characters'> } = $props();

  const charactersPerMinute = 1200;
  const minutes = $derived(Math.max(1, Math.round((post.characters ?? 0) / charactersPerMinute)));
  const datetime = $derived(new Date(post.date).toJSON());
</script>

<p>
  {#if datetime}<time {datetime}>{post.longDate}</time> ·{/if}
  {i18n.t.minutes(minutes)}
</p>

<style>
  p {
    color: var(--muted);
    font-size: 0.875rem;
  }
</style>

<script lang="ts">
  import { i18n } from '../i18n.ts';
  import type { PostCard } from '../posts.ts';

  const { post }: { post: Pick<PostCard, 'date' | 'longDate' | 'minutes'> } = $props();

  const datetime = $derived(new Date(post.date).toJSON());
</script>

<p>
  {#if datetime}<time {datetime}>{post.longDate}</time> ·{/if}
  {i18n.t.minutes(Number(post.minutes))}
</p>

<style>
  p {
    color: var(--muted);
    font-size: 0.875rem;
  }
</style>

<script lang="ts">
  import { i18n } from '../i18n.ts';

  const { post }: { post: { date: string; characters: number | null } } = $props();

  const charactersPerMinute = 1200;
  const minutes = $derived(Math.max(1, Math.round((post.characters ?? 0) / charactersPerMinute)));
  const date = $derived(new Date(post.date));
</script>

<p>
  {#if date.toJSON()}
    <!-- A cached page is the same for everyone, so its time zone is too. -->
    <time datetime={date.toJSON()}>
      {date.toLocaleDateString(i18n.locale, { dateStyle: 'long', timeZone: 'UTC' })}
    </time> ·
  {/if}
  {i18n.t.minutes(minutes)}
</p>

<style>
  p {
    color: var(--muted);
    font-size: 0.875rem;
  }
</style>

<script lang="ts">
  import ErrorMessage from '#lib/components/ErrorMessage.svelte';
</script>

<ErrorMessage />

<script lang="ts">
  import ErrorMessage from '#lib/components/ErrorMessage.svelte';
</script>

<!-- For when even the settings could not be loaded, so there is no header or footer. -->
<main class="site"><ErrorMessage /></main>

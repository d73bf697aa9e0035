<script>
  const { data } = $props();
</script>

<h1>{data.title}</h1>
{#each data.body as { children }}
  <p>{children[0].text}</p>
{/each}

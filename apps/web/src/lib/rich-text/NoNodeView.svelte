<script lang="ts">
  import NoView from '../components/NoView.svelte';

  const { portableText }: { portableText: { value: { _type: string } } } = $props();
</script>

<NoView type={portableText.value._type} />

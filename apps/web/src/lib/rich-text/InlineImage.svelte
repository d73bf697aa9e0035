<script lang="ts">
  import Figure from '../components/Figure.svelte';
  import type { Figure as FigureData } from '../types.ts';

  const { portableText }: { portableText: { value: FigureData } } = $props();
</script>

<Figure image={portableText.value} sizes="(min-width: 47rem) 43rem, 90vw" />

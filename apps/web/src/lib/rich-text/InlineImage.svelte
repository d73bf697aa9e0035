<script lang="ts">
  import Figure from '../components/Figure.svelte';
  import type { Figure as FigureData } from '../types.ts';

  const { value }: { value: FigureData } = $props();
</script>

<Figure image={value} sizes="(min-width: 47rem) 43rem, 90vw" />

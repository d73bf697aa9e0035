import type { LayoutLoad } from './$types';

// Imported here, the banner is rendered on the server, and still no visitor downloads it.
export const load: LayoutLoad = async ({ data }) => ({
  ...data,
  Preview: data.preview && (await import('@repo/preview/Preview.svelte')).default,
});

type Banner = typeof import('@repo/preview/Preview.svelte').default;

/** For a universal load: adds the banner in a preview, where the server renders it too. No visitor downloads it. */
export async function withPreview<Data extends { preview?: string }>(
  data: Data,
): Promise<Data & { Preview?: Banner }> {
  return data.preview
    ? { ...data, Preview: (await import('@repo/preview/Preview.svelte')).default }
    : data;
}

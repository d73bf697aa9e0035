import * as env from '$app/env/public';
import { clientConfig } from '@repo/env';
import { createImageUrlBuilder } from '@sanity/image-url';
import type { Figure } from './types.ts';

const { projectId, dataset, apiHost } = clientConfig(env);
const images = createImageUrlBuilder({ projectId, dataset, baseUrl: apiHost });

/** An image's URL builder and its size after the editor's crop. Undefined if it has no file. */
export function imageSource(figure: Figure | undefined) {
  const [id, fullWidth, fullHeight] =
    /^image-\w+-(\d+)x(\d+)-\w+$/.exec(figure?.asset?._id ?? '') ?? [];
  if (!id) return;
  const crop = { left: 0, right: 0, top: 0, bottom: 0, ...figure?.crop };
  const hotspot = { x: 0.5, y: 0.5, width: 1, height: 1, ...figure?.hotspot };
  return {
    builder: images.image({ asset: { _ref: id }, crop, hotspot }),
    width: Math.max(1, Math.round(Number(fullWidth) * (1 - crop.left - crop.right))),
    height: Math.max(1, Math.round(Number(fullHeight) * (1 - crop.top - crop.bottom))),
  };
}

export { openPreviewUrl, viewsWithPreview, type PaneOptions } from './panes.ts';
export { previewRoute } from './preview-link.ts';
// A site's config may take these from here.
export {
  redirectOnPublish,
  safeEditing as publishWhenValidated,
  type RedirectOptions,
} from '@repo/editing/documents';

export { openPreviewUrl, viewsWithPreview, type PaneOptions } from './panes.ts';
export { previewRoute } from './preview-link.ts';
export { publishWhenValidated } from './publish-when-validated.ts';
export { redirectOnPublish, type RedirectOptions } from './redirect-on-publish.ts';

export { fetchDrafts, type DraftOptions, type TextSource } from './drafts.ts';
export { createPreview, type Viewer } from './preview.ts';

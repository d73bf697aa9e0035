export { fetchDrafts } from './drafts.ts';
export { createPreview, type Viewer } from './preview.ts';

export { fetchDrafts, type DraftOptions, type TextSource } from './drafts.ts';
export { createPreview } from './preview.ts';
export type { PagesOf } from './sharing.ts';
export type { Editor, Guest, Viewer } from './viewer.ts';

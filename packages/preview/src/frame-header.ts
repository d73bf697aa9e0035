/** On a request by a page in the Studio: its perspective, or `session` for that of its session. */
export const frameHeader = 'x-preview-frame';

/** Beside it: the document that its pane is about, if that has no page of its own. */
export const documentHeader = 'x-preview-document';

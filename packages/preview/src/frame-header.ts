/** On a request by a page in the Studio: its perspective, or `session` for that of its session. */
export const frameHeader = 'x-preview-frame';

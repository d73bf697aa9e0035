// For the Studio. This loads `sanity` and React.
export { keepTrying } from './keep-trying.ts';
export { redirectOnPublish, type RedirectOptions } from './redirect-on-publish.ts';
export { redirectRules } from './redirects.ts';
export { safeEditing } from './safe-editing.tsx';

// For the server. A form's view imports `@repo/forms/browser`.
export { createForms, keepUnsent } from './route.ts';
export { handleForms } from './without-cms.ts';
/** @public */
export type { Delivery, Destination, FormOptions } from './options.ts';
/** @public */
export type { About, Submission } from './submission.ts';

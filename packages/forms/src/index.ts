// For the server. A form's view imports `@repo/forms/browser`.
export { createForms, keepUnsent } from './route.ts';
export { handleForms } from './without-cms.ts';
export type { Delivery, Destination, FormOptions } from './options.ts';
export type { About, Submission } from './submission.ts';

// For the server. A form's view imports `@repo/forms/browser`.
export { createForms, keepUnsent } from './route.ts';
export { handleForms } from './without-cms.ts';
export type { Submission } from './submission.ts';

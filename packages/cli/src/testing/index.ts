// What a site's own tests use.
export { expectAccessible } from './accessibility.ts';
export { pathTo } from './addresses.ts';
export { playwrightConfig } from './config.ts';
export { fullContent, make } from './content.ts';
export {
  keyed,
  page as pageDocument,
  paragraph,
  previewPath,
  ref,
  slug,
  write,
} from './documents.ts';
export { expect, test, visit } from './fixtures.ts';
export { promiseTests } from './promises.ts';
export type { Site } from './site.ts';
export { field, openDocument, openStudio, publish } from './studio.ts';

import { folderOf, routedTypes } from '@repo/site';

/** Where the site lists its posts. Undefined in a site with no blog, which gets only pages. */
export const blog: string | undefined = routedTypes
  .filter((type: string) => type === 'post')
  .map(folderOf)[0];

/** Where a site has the manual, which the starter has in `docs`. */
export const manualInSite = 'node_modules/@repo/cli/docs';

/** Has the pages that a comment or a message names be found in a site. */
export const leadingToManual = (text: string): string =>
  text.replace(/(?<=[ (])docs(?=\/[\w-]+\.md)/g, manualInSite);

// `@repo/schema` passes these on. A site that differs exports its own by name from its index.ts.

/** The type of the settings, their field that refers to the home page, and the type of that page. */
export const home = { settings: 'settings', field: 'homePage', type: 'page' };

/** The matcher of the rest parameter that takes a list's `page/2`. */
export const pagingMatcher: string = 'paging';

/** On Vercel, the names of query parameters that a redirect's old URL can have, beside the built-in ones. */
export const extraRedirectParams: string[] = [];

/** The name in a new lake's settings, and the site's own for as long as its settings have none. */
export const siteName = 'Starter';

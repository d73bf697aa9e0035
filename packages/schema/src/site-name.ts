/** The Studio's title, the name in a new local lake, and the site's name if its settings have none. */
export const siteName = 'Starter';

import * as schema from '@repo/schema';

// An import by name would stop the whole run in a site whose schema has no such export.
const { embedOrigins = [] } = { ...schema } as typeof schema & { embedOrigins?: string[] };

/** An origin that the site may embed, if it lists any. */
export const embedOrigin: string = embedOrigins[0] ?? 'https://widget.example';

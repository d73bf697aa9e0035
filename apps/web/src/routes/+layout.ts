import { metaLoad } from '@repo/seo';

// `requestChecks` in hooks.server.ts redirects instead, so that a proxy's URLs can keep their slash.
export const trailingSlash = 'ignore';

export const load = metaLoad.layout({ type: 'largeImage' });

import { metaLoad } from '@repo/seo';

// The WordPress hook redirects instead, so that WordPress's URLs keep their slash.
export const trailingSlash = 'ignore';

export const load = metaLoad.layout({ type: 'largeImage' });

import { metaLoad } from '@repo/seo';

export const load = metaLoad.layout({ type: 'largeImage' });

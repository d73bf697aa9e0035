import { metaLoad } from '@repo/seo';

export const load = metaLoad.layout({ icon: { svg: '/favicon.svg' }, type: 'largeImage' });

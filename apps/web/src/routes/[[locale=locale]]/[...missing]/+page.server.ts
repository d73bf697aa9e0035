import { notFound } from '#lib/server/not-found.ts';
import type { PageServerLoad } from './$types';

export { config } from '#lib/server/isr.ts';

// Every other address: a redirect, or the 404 page inside the site's layout.
export const load: PageServerLoad = notFound;

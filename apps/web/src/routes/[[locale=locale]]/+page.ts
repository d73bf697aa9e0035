import { withViews } from '#lib/blocks/views.ts';
import type { PageLoad } from './$types';

export const load: PageLoad = ({ data }) => withViews(data);

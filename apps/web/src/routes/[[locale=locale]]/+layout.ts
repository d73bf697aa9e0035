import { withPreview } from '@repo/sveltekit/browser';
import type { LayoutLoad } from './$types';

export const load: LayoutLoad = ({ data }) => withPreview(data);

import { routePathOf } from '@repo/schema';
import type { Reroute } from '@sveltejs/kit/hooks';

/** Maps a translated path from the route table's `bases`, such as `/de/termine`, to its route. */
export const reroute: Reroute = ({ url }) => routePathOf(url.pathname);

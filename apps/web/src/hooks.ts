import { routePathOf } from '@repo/schema';
import type { Reroute } from '@sveltejs/kit/hooks';

/** Maps a path from the route table's `bases` or `pattern`, such as `/de/termine`, to its route. */
export const reroute: Reroute = ({ url, fetch }) => routePathOf(url.pathname, fetch);

import { routePathOf } from '@repo/schema';
import type { Reroute } from '@sveltejs/kit/hooks';

/** Takes `/de/termine` to the route `events`, where the route table has such `bases`. */
export const reroute: Reroute = ({ url }) => routePathOf(url.pathname);

import type { Route } from '@repo/core';
import { routes } from '@repo/site';

const table: Record<string, Route> = routes;

/** Where the site lists its posts. Undefined in a site with no blog, which gets only pages. */
export const blog: string | undefined = table.post?.base;

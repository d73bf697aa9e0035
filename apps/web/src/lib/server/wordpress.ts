import { wordpressProxy } from '@repo/wordpress';

/** With WORDPRESS_URL set, serves WordPress where this site has nothing. */
export const wordpress = wordpressProxy({
  passthroughRoutes: ['/api', '/studio'],
});

export const { trailingSlash } = wordpress;

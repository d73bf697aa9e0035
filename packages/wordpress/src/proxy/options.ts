/** The options of a proxy that is on. */
export interface Settings {
  /** Where WordPress answers. Paths are the same on both origins. */
  wordpressUrl: string;
  /** The origin that visitors see. */
  siteUrl: string;
  /** Path prefixes that always stay with SvelteKit, matched by whole segments. */
  passthroughRoutes?: string[];
  /** Exact paths that stay with WordPress although the app answers them, such as `/`. */
  wordpressPaths?: string[];
  /** Old path to new URL, answered with a 301 before either site is asked. */
  redirects?: Record<string, string>;
  /** False leaves `/wp-content` and `/wp-includes` on WordPress's origin. Default: true. */
  proxyAssets?: boolean;
  /** More origins to rewrite in WordPress's answers, such as an earlier domain. Never requested. */
  additionalOrigins?: string[];
  /** The paths of WordPress's sitemaps or their index. Default: `/wp-sitemap.xml`. */
  sitemapUrls?: string[];
  /** How long the list of those sitemaps is kept. Default: 3600. */
  sitemapCacheSeconds?: number;
  /** How long WordPress has to begin its answer; six times as long for a form. Default: 10. */
  timeoutSeconds?: number;
  /** Whether a cookie is this site's own, which WordPress may neither read nor set. */
  isOwnCookie?(name: string): boolean;
  /** Whether the answer will be stored for everyone, whatever it says. WordPress is then asked anonymously. */
  isShared?(request: Request): boolean;
  /** Whether a cache is asking, which passes on the visitor's own request if the answer is private. */
  isCacheFill?(request: Request): boolean;
  /** Keeps WordPress's pages out of search engines too. */
  noIndex?: boolean;
}

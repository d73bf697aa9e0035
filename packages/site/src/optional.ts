import * as schema from '@repo/schema';

/** What `@repo/schema` may export, to differ from the default. */
interface Optional {
  /** The type of the settings, their field that refers to the home page, and the type of that page. */
  home: { settings: string; field: string; type: string };
  /** The matcher of the rest parameter that takes a list's `page/2`. */
  pagingMatcher: string;
  /** A GROQ filter for the documents that search, the sitemap and llms.txt may name. */
  isListed: string;
  /** Paths that a hook guards. Each stands for itself and all below it, in every language. */
  guardedPaths: readonly string[];
  /** From `createPaths`, where the route table has `bases`. */
  routePathOf: (path: string) => string;
}

// One by one, since a use of `schema` as a whole would put all of it into every visitor's JavaScript.
type Given = Partial<Optional> & typeof schema;
export const home = (schema as Given).home ?? {
  settings: 'settings',
  field: 'homePage',
  type: 'page',
};
export const pagingMatcher = (schema as Given).pagingMatcher ?? 'paging';
export const isListed: string = (schema as Given).isListed ?? 'seo.noIndex != true';
export const guardedPaths: readonly string[] = (schema as Given).guardedPaths ?? [];
export const routePathOf: Optional['routePathOf'] =
  (schema as Given).routePathOf ?? ((path) => path);

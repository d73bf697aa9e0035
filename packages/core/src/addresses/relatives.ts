// The paths that follow from another.

/** Page `page` of the list at `path`. */
export function pagedPath(path: string, page: number): string {
  return page > 1 ? `${path}/page/${page}` : path;
}

/** The slugs above a nested one, from the top: `a` and `a/b` for `a/b/c`. */
export function ancestorsOf(slug: string): string[] {
  // No page is deeper, and a made-up URL with many segments should stay cheap.
  const segments = slug.split('/', 20);
  return segments.slice(1).map((_, index) => segments.slice(0, index + 1).join('/'));
}

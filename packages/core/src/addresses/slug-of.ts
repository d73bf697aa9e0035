// A file of its own, because a browser gets all that the Studio uses of a file that it shares.

/** The text of a document's slug, whether it is as stored or projected. */
export function slugOf(document: object): string | undefined {
  const slug = 'slug' in document && document.slug;
  const text = slug && typeof slug === 'object' && 'current' in slug ? slug.current : slug;
  return typeof text === 'string' && text ? text : undefined;
}

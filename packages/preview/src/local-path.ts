/** The target if it is a path on this site, however it is spelled, and else the home page. */
export function localPath(target: string | null | undefined): string {
  const base = 'http://site.invalid';
  const url = URL.parse(target ?? '/', base);
  // `/.//example.org` resolves to the path `//example.org`, which a browser reads as a host.
  if (url?.origin !== base || url.pathname.startsWith('//')) return '/';
  for (const name of [...url.searchParams.keys()]) {
    if (name.startsWith('sanity-preview-')) url.searchParams.delete(name);
  }
  return url.pathname + url.search + url.hash;
}

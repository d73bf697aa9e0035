// The query of a redirect's old URL, as in `/item.php?id=7` or `/?s=*`.

/** A URL's path, its query without the `?`, and its fragment with the `#`. */
export function splitAddress(address: string): [path: string, query: string, hash: string] {
  const [, path = '', query = '', hash = ''] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(address) ?? [];
  return [path, query, hash];
}

export const paramsIn = (address: string): URLSearchParams =>
  new URLSearchParams(splitAddress(address)[1]);

/** The names that take a request past Vercel's cache, with those that the site adds. */
export const redirectParams = (extra: readonly string[]): string[] => [
  ...new Set(['p', 'page_id', 'cat', 's', 'feed', 'id', ...extra]),
];

/** Whether a request has each of these parameters. A value matches in any letter case. */
export function hasParams(given: URLSearchParams, wanted: URLSearchParams): boolean {
  return [...wanted].every(([name, value]) =>
    given.getAll(name).some((own) => value === '*' || own.toLowerCase() === value.toLowerCase()),
  );
}

/** The names whose value is a `*`. */
export const starsIn = (params: URLSearchParams): string[] =>
  [...params].flatMap(([name, value]) => (value === '*' ? name : []));

/** Puts a request's values in the place of a target's stars: by name, and else in order. */
export function fillStars(target: string, given: URLSearchParams, stars: string[]): string {
  if (stars.length === 0) return target;
  const [path, query, hash] = splitAddress(target);
  const named = starsIn(new URLSearchParams(query));
  const others = stars.filter((name) => !named.includes(name));
  function valueFor(name = ''): string {
    const source = stars.includes(name) ? name : (others.shift() ?? stars[0]);
    return encodeURIComponent(given.get(source ?? '') ?? '');
  }
  // Nothing that a visitor types may lead out of the target's folder.
  const filled = path.replace(/\/\*$/, () => `/${valueFor()}`.replace(/^\/\.{0,2}$/, '')) || '/';
  const own = query.replace(
    /(?<=^|&)([^&=]*)=\*(?=&|$)/g,
    (_, name) => `${name}=${valueFor(name)}`,
  );
  return filled + (own && `?${own}`) + hash;
}

/** Where a request ends up: at the target, with its own fragment, and the parameters that did not match. */
export function carryOver(target: string, request: string, matched?: URLSearchParams): string {
  const [[path, own, hash], [, query, earlierHash]] = [splitAddress(target), splitAddress(request)];
  const isLeft = (pair: string) =>
    !new URLSearchParams(pair).keys().some((name) => matched?.has(name));
  const whole = [own, ...query.split('&').filter(isLeft)].filter(Boolean).join('&');
  return path + (whole && `?${whole}`) + (hash || earlierHash);
}

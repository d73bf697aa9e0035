import { maxSlugLength, slugify } from '@repo/core';

/** The first of `about-copy`, `about-copy-2` and so on that is free, and its label, as `copy 2`. */
export function slugForCopy(
  slug: string,
  word: string,
  taken: string[],
): { slug: string; label: string } {
  const cut = slug.lastIndexOf('/') + 1;
  for (let number = 1; ; number++) {
    const label = number > 1 ? `${word} ${number}` : word;
    const own = [...slug.slice(cut)].slice(0, maxSlugLength - label.length - 1).join('');
    const free = slug.slice(0, cut) + slugify(`${own} ${label}`);
    if (free !== slug && !taken.includes(free)) return { slug: free, label };
  }
}

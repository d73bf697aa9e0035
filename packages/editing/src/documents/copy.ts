import { maxSlugLength, slugify, slugOf, type Routable } from '@repo/core';
import { isGuardedPage } from './guarded.ts';

/**
 * The first of `about-copy`, `about-copy-2` and so on that is free, and its label, as `copy 2`.
 * The copy of a guarded page goes below it, where beside it there is no guard.
 */
export function slugForCopy(
  original: Routable,
  word: string,
  taken: string[],
): { slug: string; label: string } {
  const slug = slugOf(original) ?? '';
  const cut = slug.lastIndexOf('/') + 1;
  for (let number = 1; ; number++) {
    const label = number > 1 ? `${word} ${number}` : word;
    const own = [...slug.slice(cut)].slice(0, maxSlugLength - label.length - 1).join('');
    const name = slugify(`${own} ${label}`);
    const beside = slug.slice(0, cut) + name;
    const opens = isGuardedPage(original) && !isGuardedPage({ ...original, slug: beside });
    const free = opens ? `${slug}/${name}` : beside;
    if (free !== slug && !taken.includes(free)) return { slug: free, label };
  }
}

// The documents of a nested type, as the tree and a move see them.
import { ancestorsOf } from '@repo/core';

/** One stored document: a published page, its draft, or its version in a release. */
export interface Version {
  _id: string;
  _rev: string;
  _type: string;
  slug: string;
  language: string;
  title: string;
}

export interface Page extends Version {
  /** The published id. */
  id: string;
  status: 'published' | 'edited' | 'draft';
}

export interface Branch {
  page: Page;
  children: Branch[];
}

export const publishedIdOf = ({ _id }: Pick<Version, '_id'>): string =>
  _id.replace(/^(drafts|versions\.[^.]+)\./, '');

export const isUnder = (slug: string, top: string): boolean => slug.startsWith(`${top}/`);

/** Each page once, as editors see it: its draft, if it has one. */
export function pagesOf(versions: Version[]): Page[] {
  return [...Map.groupBy(versions, publishedIdOf)].flatMap(([id, own]) => {
    const [draft, published] = [`drafts.${id}`, id].map((each) =>
      own.find(({ _id }) => _id === each),
    );
    const shown = draft ?? published ?? own[0];
    const status = !published ? 'draft' : draft ? 'edited' : 'published';
    return shown ? { ...shown, id, status } : [];
  });
}

const { compare } = new Intl.Collator(undefined, { numeric: true });

/** Pages of one language, each under the closest one above its slug. Home pages come first. */
export function treeOf(pages: Page[], homeIds: string[]): Branch[] {
  const isHome = ({ id }: Page) => Number(homeIds.includes(id));
  const branches = pages
    .toSorted((a, b) => isHome(b) - isHome(a) || compare(a.title || a.slug, b.title || b.slug))
    .map((page): Branch => ({ page, children: [] }));
  // Where a draft claims a published page's slug, the children stay with the published one.
  const bySlug = new Map<string, Branch>();
  for (const branch of branches) {
    const { slug, status } = branch.page;
    if (slug && (status === 'published' || !bySlug.has(slug))) bySlug.set(slug, branch);
  }
  const top: Branch[] = [];
  for (const branch of branches) {
    const above = ancestorsOf(branch.page.slug).findLast((slug) => bySlug.has(slug));
    (bySlug.get(above ?? '')?.children ?? top).push(branch);
  }
  return top;
}

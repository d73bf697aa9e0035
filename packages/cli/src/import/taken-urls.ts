import { decodePath, parseAddress } from '@repo/core';
import { publishedIdOf, type Doc } from '@repo/lake/document';
import { routedTypes, shortPathOf } from '@repo/site';
import { isPublished } from '../content-filter.ts';
import type { Entry } from './read-documents.ts';

/** A document's hold on a URL: it is the page there, or a redirect from there. */
interface Claim {
  doc: Doc;
  path: string;
  /** Where it is in the file, if it is. */
  line?: number;
}

const isRedirect = ({ doc }: Claim): boolean => doc._type === 'redirect';

/** What all the spellings of a path have in common, as a redirect matches any of them. */
export const keyOfPath = (path: string): string => decodePath(path).toLowerCase().normalize();

/** The documents of a dataset that may have a URL, with the fields that decide which. */
export const routedQuery = `*[_type in ${JSON.stringify([...routedTypes, 'redirect'])}]{ _id, _type, slug, language, from, to }`;

/**
 * Names each URL that a file's document shares with another document. `takeovers` are those at
 * which visitors could get the file's page or redirect in place of the dataset's.
 */
export function takenUrls(
  entries: Entry[],
  stored: Doc[],
  siteUrl: string,
): { takeovers: string[]; warnings: string[] } {
  const replaced = new Set(entries.map(({ doc }) => doc._id));
  const staying = stored.flatMap((doc) => (replaced.has(doc._id) ? [] : { doc }));
  const claims = [...staying, ...entries].flatMap((entry): Claim[] => {
    const { doc } = entry;
    const path = doc._type === 'redirect' ? parseAddress(doc.from, siteUrl) : shortPathOf(doc);
    return path ? [{ ...entry, path }] : [];
  });

  function collide(one: Claim, other: Claim): boolean {
    if (publishedIdOf(one.doc._id) === publishedIdOf(other.doc._id)) return false;
    if (!isRedirect(one) && !isRedirect(other)) return one.path === other.path;
    // `/About` to `/about` is no rival of that page, nor are two redirects to one place.
    const [here, there] = [one, other].map((claim) =>
      isRedirect(claim) ? parseAddress(claim.doc.to, siteUrl) : claim.path,
    );
    return here !== there;
  }

  const found = { takeovers: [] as string[], warnings: [] as string[] };
  for (const group of Map.groupBy(claims, ({ path }) => keyOfPath(path)).values()) {
    // A published rival matters more than a draft. The sort keeps the dataset's before the file's.
    group.sort((a, b) => +isPublished(b.doc) - +isPublished(a.doc));
    // Comparing with a few is enough, and with all would take quadratic time.
    const rivals = group.slice(0, 20);
    for (const claim of group.filter(({ line }) => line)) {
      const isRival = (other: Claim) =>
        (other.line ?? 0) < (claim.line ?? 0) && collide(claim, other);
      const rival = rivals.find(isRival);
      if (!rival) continue;
      const isSameKind = isRedirect(claim) === isRedirect(rival);
      const isTakeover =
        isSameKind && !rival.line && isPublished(claim.doc) && isPublished(rival.doc);
      const where = rival.line ? `on line ${rival.line}` : 'in the dataset';
      const outcome = isSameKind ? '' : '. A published page beats a redirect';
      found[isTakeover ? 'takeovers' : 'warnings'].push(
        `Line ${claim.line}: The ${claim.doc._type} "${claim.doc._id}" has the URL ${decodePath(claim.path)}, as does the ${rival.doc._type} "${rival.doc._id}" ${where}${outcome}`,
      );
    }
  }
  return found;
}

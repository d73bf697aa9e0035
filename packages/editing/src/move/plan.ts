import { isGuardedPage } from '../documents/guarded.ts';
import { isUnder, pagesOf, publishedIdOf, type Version } from '../structure/pages.ts';

/** A move is one transaction, which Sanity limits to 4 MB. */
export const maxPages = 500;

export interface Step {
  version: Version;
  to: string;
}

type Problem =
  | { kind: 'gone' | 'empty' | 'inside' }
  | { kind: 'tooMany'; limit: number }
  | { kind: 'reserved'; slug: string }
  | { kind: 'taken'; slug: string; title: string };

/** With a problem, it has no steps. */
export interface Plan {
  steps: Step[];
  problem?: Problem;
}

/** The slugs under which a page's children can be: its published one, and its draft's. */
export function slugsOf(versions: Version[], id: string): string[] {
  const own = versions.filter((version) => publishedIdOf(version) === id);
  // What is under a slug that another page has is that page's.
  const isRival = (mine: Version) => (other: Version) =>
    other.slug === mine.slug && other.language === mine.language && !own.includes(other);
  const held = own.filter(
    (mine) => mine.slug && (mine._id === id || !versions.some(isRival(mine))),
  );
  return held.map(({ slug }) => slug).sort((a, b) => b.length - a.length);
}

/**
 * The steps that move page `id` to the slug `to`, with its descendants in its language. Each stored
 * version goes by its own slug, so a child whose draft is already elsewhere keeps that draft.
 */
export function planMove(
  all: Version[],
  id: string,
  to: string,
  isAllowed: (slug: string) => boolean,
): Plan {
  const refuse = (problem: Problem): Plan => ({ steps: [], problem });
  const page = pagesOf(all).find((page) => page.id === id);
  if (!page) return refuse({ kind: 'gone' });
  if (to.split('/').includes('')) return refuse({ kind: 'empty' });
  const versions = all.filter(({ language }) => language === page.language);
  const tops = slugsOf(versions, id);
  if (!tops.includes(to) && tops.some((top) => isUnder(to, top))) return refuse({ kind: 'inside' });

  function slugAfter(version: Version): string {
    if (publishedIdOf(version) === id) return to;
    const top = tops.find((top) => isUnder(version.slug, top));
    return top ? to + version.slug.slice(top.length) : version.slug;
  }
  const after = versions.map((version) => ({ version, to: slugAfter(version) }));
  const steps = after
    .filter(({ version, to }) => version.slug !== to)
    .sort((a, b) => a.to.localeCompare(b.to) || a.version._id.localeCompare(b.version._id));
  if (new Set(steps.map(({ version }) => publishedIdOf(version))).size > maxPages) {
    return refuse({ kind: 'tooMany', limit: maxPages });
  }

  const bySlug = Map.groupBy(after, ({ to }) => to);
  for (const { version, to: slug } of steps) {
    if (!isAllowed(slug)) return refuse({ kind: 'reserved', slug });
    const rival = bySlug
      .get(slug)
      ?.find((other) => publishedIdOf(other.version) !== publishedIdOf(version));
    if (rival) return refuse({ kind: 'taken', slug, title: rival.version.title });
  }
  return { steps };
}

/** Whether two plans make the same changes, whatever else has been edited. */
export function isSameMove(a: Step[], b: Step[]): boolean {
  const changesOf = (steps: Step[]) => {
    const changes = steps.map(({ version, to }) =>
      [publishedIdOf(version), version.slug, to].join(),
    );
    return [...new Set(changes)].sort().join('\n');
  };
  return changesOf(a) === changesOf(b);
}

/** Whether a move takes a page out of `guardedPaths`, and whether it takes a published one in. */
export function guardsOf(steps: Step[]): { leaves: boolean; enters: boolean } {
  const crossing = steps.filter(
    ({ version, to }) => isGuardedPage(version) !== isGuardedPage({ ...version, slug: to }),
  );
  return {
    leaves: crossing.some(({ version }) => isGuardedPage(version)),
    enters: crossing.some(
      ({ version }) => !isGuardedPage(version) && version._id === publishedIdOf(version),
    ),
  };
}

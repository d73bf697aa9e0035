import { ancestorsOf, indexRedirects, lookupOf, parseAddress } from '@repo/core';
import { pathOf } from '@repo/site';
import { pagesOf, publishedIdOf, type Version } from '../structure/pages.ts';
import type { Step } from './plan.ts';

export interface Redirect {
  from: string;
  to: string;
}

/** The redirects at the URLs that pages move to. One that leads to that very page is no loss. */
export function replacedRedirects(steps: Step[], all: Redirect[], siteUrl: string): Redirect[] {
  const find = indexRedirects(all);
  const oldPaths = Map.groupBy(steps, ({ version }) => publishedIdOf(version));
  const found = steps.flatMap(({ version, to: slug }) => {
    const path = pathOf({ ...version, slug });
    const own = oldPaths.get(publishedIdOf(version))?.map((step) => pathOf(step.version));
    const there = path ? find(lookupOf([path], siteUrl)) : [];
    return there.filter(({ to }) => !own?.includes(parseAddress(to, siteUrl)));
  });
  return [...new Set(found)];
}

/** The pages above a slug that editors see there, and visitors do not. */
export function unpublishedAbove(versions: Version[], slug: string, language?: string): Version[] {
  const above = versions.filter(
    (each) => each.language === language && ancestorsOf(slug).includes(each.slug),
  );
  const live = above.filter((each) => each._id === publishedIdOf(each)).map((each) => each.slug);
  return pagesOf(above).filter((page) => !live.includes(page.slug));
}

import { decodePath, isFolder, parseAddress, plainText } from '@repo/core';
import { isObject } from '@repo/core/json';
import { defaultLocale, folderOf, isFixedPath, isRoutedType, localePath, pathOf } from '@repo/site';
import { titleText } from '../text/documents.ts';
import type { Addresses } from './addresses.ts';
import { atField, type Content, type Finding, type Stored } from './findings.ts';
import type { Value } from './values.ts';

type Outcome = { target?: Stored; problem?: string; detail?: string };

/** Links that lead nowhere, and the pages that no link leads to. */
export async function checkLinks(
  { published, unpublished, hidden, siteUrl }: Content,
  values: Map<Stored, Value[]>,
  { endOf, isHome }: Addresses,
): Promise<Finding[]> {
  const [live, drafts] = [published, [...unpublished, ...hidden]].map(
    (all) => new Map(all.map((each) => [each._id, each])),
  );
  const notOnSite = (target: Stored) => ({
    problem: 'unpublished',
    detail: titleText(target) || target._id,
  });

  async function outcomeOf({ value, shape }: Value): Promise<Outcome> {
    if (shape.kind === 'url') {
      const address = parseAddress(value, siteUrl);
      if (!address?.startsWith('/')) return {};
      const end = await endOf(address);
      if (end.isLive) return { target: end.page };
      return end.draft ? notOnSite(end.draft) : { problem: 'missing', detail: decodePath(address) };
    }
    if (!isObject(value)) return {};
    if (shape.is.includes('link')) {
      const { reference, list, href, file, label } = value;
      const hasTarget = reference || list || href || (isObject(file) && file.asset);
      return hasTarget || !label ? {} : { problem: 'empty', detail: plainText(label) };
    }
    if (shape.kind !== 'reference' || typeof value._ref !== 'string') return {};
    const [target, draft] = [live?.get(value._ref), drafts?.get(value._ref)];
    if (target)
      return shape.link && !pathOf(target) && !isHome(target) ? notOnSite(target) : { target };
    // A strong reference always has a target, though perhaps of a type that is not loaded here.
    return draft ? notOnSite(draft) : value._weak ? { problem: 'deleted' } : {};
  }

  const findings: Finding[] = [];
  const linked = new Set<Stored | undefined>();
  for (const [document, all] of values) {
    for (const value of all) {
      const { target, problem, detail } = await outcomeOf(value);
      if (target !== document) linked.add(target);
      const { path, trail } = value;
      if (problem) findings.push({ check: 'links', problem, detail, document, path, trail });
    }
  }

  for (const document of published) {
    const [path, { _type, seo }] = [pathOf(document), document];
    if (!path || !isRoutedType(_type) || linked.has(document) || isHome(document)) continue;
    // A route at the base, such as /blog, lists them. A noindex page may be unlinked on purpose.
    const base = folderOf(_type);
    if ((base && isFixedPath(localePath(defaultLocale, base))) || (isObject(seo) && seo.noIndex))
      continue;
    const detail = decodePath(path);
    findings.push({ check: 'orphans', problem: 'unlinked', detail, document, ...atField('slug') });
  }
  return findings;
}

/**
 * Redirects that end in a 404 or a loop. One from the URL of a live page never applies, so it is
 * fine.
 */
export async function checkRedirects(
  { published, siteUrl }: Content,
  { endOf }: Addresses,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const document of published.filter(({ _type }) => _type === 'redirect')) {
    const report = (problem: string, detail?: string) =>
      findings.push({ check: 'redirects', problem, detail, document, ...atField('to') });
    const [from, to] = [document.from, document.to].map((typed) => parseAddress(typed, siteUrl));
    if (!to) report('empty');
    if (!from || !to?.startsWith('/')) continue;
    const end = await endOf(from.replace(/\*$/, 'any-page'));
    if (end.isLive) continue;
    if (end.isLoop) report('loop');
    // Where a folder keeps the rest of the URL, there is no one page to look for.
    else if (!isFolder(to) && !(await endOf(to)).isLive) report('missing', decodePath(to));
  }
  return findings;
}

import { fromProblem, vercelProblem } from '@repo/core';
import { extraRedirectParams, isFixedPath, localePath, pathOf } from '@repo/site';
import { nameOf, newPath, redirectKey } from './addresses.ts';
import { blog } from './blog.ts';
import type { Existing, ImportedDocument } from './dataset.ts';
import { idFor } from './entries.ts';
import type { OldSite } from './old-site.ts';
import type { Report } from './report.ts';

type Move = [from: string | undefined, to: string | undefined];

/** The blog's list and its feed, in the language of the import. */
const listsOf = ({ locale }: OldSite) => ({
  list: blog && localePath(locale, blog),
  feed: blog && localePath(locale, '/rss.xml'),
});

/** WordPress answers these in its own folder, whatever its permalinks. */
function* queryMoves(site: OldSite): Generator<Move> {
  const { entries, termKeys } = site.survey;
  const move = (query: string, to?: string): Move => [`${site.pathOf('./') ?? '/'}?${query}`, to];
  if (isFixedPath('/search')) yield move('s=*', `${localePath(site.locale, '/search')}?q=*`);
  yield move('feed=*', listsOf(site).feed);
  for (const [key, entry] of entries) {
    const id = /^post:(\d+)$/.exec(key)?.[1];
    if (!id || !entry.isPublic) continue;
    yield move(`p=${id}`, newPath(entry));
    if (entry.type === 'page') yield move(`page_id=${id}`, newPath(entry));
  }
  for (const [id, key] of termKeys) {
    const entry = entries.get(key);
    if (id && entry?.isPublic) yield move(`cat=${id}`, newPath(entry, site.locale));
  }
}

/** Feeds, and lists that this site does not have. `feed/*` covers `feed` and `feed/atom`. */
function* archiveMoves(site: OldSite): Generator<Move> {
  const { dates, tags } = site.survey;
  const { list, feed } = listsOf(site);
  const move = (from: string, to?: string): Move => [site.pathOf(from), to];
  yield* ['feed/*', 'comments/feed/*'].map((from) => move(from, feed));
  yield move('page/*', list);
  for (const [from, entry] of site.paths) {
    if (entry.type === 'post' || entry.type === 'page' || !entry.isPublic) continue;
    yield move(`${from}/feed/*`, feed);
    if (from !== newPath(entry)) yield move(`${from}/page/*`, newPath(entry, site.locale));
  }

  const hasDays = site.paths.keys().some((path) => /\/\d{4}\/\d\d\/\d\d\//.test(path));
  for (const front of site.fronts) {
    yield move(`${front}tag/*`, list);
    for (const tag of tags) yield move(`${front}tag/${tag}/feed/*`, feed);
    // Not `2020/*`, which would take from the proxy the posts that are still WordPress's.
    for (const [period, posts] of dates.periods) {
      const isDay = period.length > 7;
      if (!isDay || hasDays) yield move(front + period, list);
      if (!isDay && posts > 1) yield move(`${front}${period}/page/*`, list);
    }
  }
}

/** A redirect from each old URL that differs from the new one. A draft's redirect is a draft. */
export function* redirectsFor(
  site: OldSite,
  existing: Existing[],
  report: Report,
): Generator<[ImportedDocument, isPublic: boolean]> {
  const entries = [...site.survey.entries.values()];
  const owners = new Map([
    ...entries.map((entry) => [newPath(entry), entry.id] as const),
    ...existing.map((each) => [pathOf(each), each.id] as const),
  ]);
  const redirects = Map.groupBy(existing, ({ from }) => redirectKey(from));
  function claim(from: string, to?: string): ImportedDocument | undefined {
    const _id = idFor('redirect', from);
    if (isFixedPath(from) || (owners.get(from) ?? _id) !== _id) return;
    if (redirects.get(redirectKey(from))?.every(({ id }) => id !== _id)) return;
    owners.set(from, 'claimed');
    return { _id, _type: 'redirect', from, to, permanent: true };
  }

  // A permalink such as /journal/?p=101.
  for (const entry of entries) {
    const [permalink = ''] = entry.oldUrls;
    if (!entry.isPublic || site.pathOf(permalink)) continue;
    const from = site.addressOf(permalink);
    const isSound = from && !fromProblem(from, 'http://site.invalid');
    const redirect = isSound && claim(from, newPath(entry));
    const reason = isSound ? 'this site already uses the old URL' : 'the old URL cannot be read';
    if (redirect) yield [redirect, true];
    else report.at(nameOf(entry))(`No redirect: ${reason}`, permalink);
    const problem = redirect && vercelProblem(from, extraRedirectParams);
    if (problem) report.note('No redirect on Vercel', problem);
  }
  for (const [from, entry] of site.paths) {
    if (from === newPath(entry) || (from === '/' && entry === site.frontPage)) continue;
    const redirect = claim(from, newPath(entry, site.locale));
    if (redirect) yield [redirect, entry.isPublic];
    else report.at(nameOf(entry))('No redirect: this site already uses the old URL', from);
  }
  if (!entries.some(({ isPublic }) => isPublic)) return;
  for (const moves of [archiveMoves(site), queryMoves(site)]) {
    for (const [from, to] of moves) {
      // With no blog, lists and feeds lead nowhere here, and stay WordPress's.
      const redirect = from && to && claim(from, to);
      if (redirect) yield [redirect, true];
    }
  }
}

import type { Answer } from './deployment.ts';
import { dataOf, temporaryPage, type Trial } from './trial.ts';

const isHit = ({ headers }: Answer) =>
  /HIT/.test(headers.get('x-vercel-cache') ?? headers.get('x-cache') ?? '');

/**
 * A webhook refreshes a document's own paths by name. A redirect has none, so only a tag can refresh
 * the URL that it redirects. Any site has redirects, and no visitor comes across this one.
 */
export async function checkTags({ site, write, until }: Trial): Promise<string> {
  const { page, path } = temporaryPage();
  const causes = new Map([
    [
      path,
      "Either cache tags do nothing on this host, and lists, menus and feeds change only when they expire, or the webhook's filter leaves out redirects. Check that `handleIsr` is among the hooks, that a CDN in front is purged, and that every instance hears of a purge. If this is Vercel, set `isr.expiration` to 60 in apps/web/src/lib/server/isr.ts and deploy again, so that nothing is stale for over a minute.",
    ],
    [
      dataOf(path),
      'Its page was purged, so data requests lose their tags, and links within the site show old content. Check that no CDN keeps them.',
    ],
  ]);

  async function pointTo(target: string): Promise<void> {
    const to = `${path}-${target}`;
    await write({ _id: page._id, _type: 'redirect', from: path, to, permanent: false });
    const leadsThere = ({ headers, text }: Answer) =>
      `${headers.get('location')} ${text}`.includes(to);
    for (const [url, cause] of causes)
      await until(url, leadsThere, () => `did not follow a published redirect in time. ${cause}`);
  }

  await Promise.all([...causes.keys()].map((url) => site.get(url)));
  await pointTo('first');
  for (const url of causes.keys()) {
    await until(
      url,
      isHit,
      () =>
        'is not cached, so it proves nothing. Check PAGE_CACHE, and that its route exports `config`.',
    );
  }
  const started = Date.now();
  await pointTo('second');
  return `a URL and its data were purged by tag in ${Date.now() - started} ms`;
}

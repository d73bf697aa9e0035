import { randomUUID } from 'node:crypto';
import { need } from './checks.ts';
import type { Answer } from './deployment.ts';
import { dataOf, temporaryPage, type Trial } from './trial.ts';

const title = 'A draft that no stranger may see';
const showsDraft = ({ text }: Answer) => text.includes(title);

/** Previews drafts at URLs that no cache holds yet, and then asks for them as a stranger. */
export async function checkDrafts({ site, write, until }: Trial): Promise<string> {
  const [whole, partial] = [temporaryPage(), temporaryPage()];
  const secret = randomUUID();
  await write(
    ...[whole, partial].map(({ page }) => ({ ...page, _id: `drafts.${page._id}`, title })),
    { _id: `drafts.${randomUUID()}`, _type: 'sanity.previewUrlSecret', secret },
  );

  const { headers } = await until(
    `/api/preview?sanity-preview-secret=${secret}`,
    ({ status }) => status === 307,
    ({ status }) =>
      `gave ${status} for a valid secret. Set PREVIEW_SECRET and SANITY_API_READ_TOKEN on the site, and on Vercel deploy again after changing BYPASS_TOKEN.`,
  );
  const cookies = headers.getSetCookie().flatMap((line) => /^[^=]+=[^;]+/.exec(line)?.[0] ?? []);
  const urlsOf = ({ path }: { path: string }) => [path, dataOf(path)];

  for (const url of urlsOf(whole)) {
    await until(
      url,
      showsDraft,
      () =>
        "did not show a draft in preview. Check that SANITY_API_READ_TOKEN may read drafts, and that a CDN in front passes the preview's cookies on and skips its cache for them.",
      cookies.join('; '),
    );
  }
  // Without Vercel's cookie, an editor's request fills the cache.
  const cookie = cookies.filter((pair) => !pair.startsWith('__prerender_bypass=')).join('; ');
  for (const url of urlsOf(partial)) await site.get(url, { cookie });

  for (const url of [whole, partial].flatMap(urlsOf)) {
    need(
      !showsDraft(await site.get(url)),
      `A stranger was shown a draft at ${url}, so a cache stores previews. Unset PREVIEW_SECRET until it skips requests with the preview's cookies, and purge the tag \`site\`.`,
    );
  }
  return 'shown in preview, and to no stranger afterwards';
}

import { dataSuffix, dataUrl } from '@repo/core/sveltekit';
import { addCacheTag, dangerouslyDeleteByTag, waitUntil } from '@vercel/functions';
import type { Host, Purge } from '../host.ts';
import { isPathTag } from '../tags/names.ts';
import { fillHeader } from './entry.ts';
import { asksForLogin } from './protection.ts';

export interface VercelOptions {
  bypassToken?: string;
  /** `VERCEL_AUTOMATION_BYPASS_SECRET`, which lets the site call itself under protection. */
  protectionSecret?: string;
  /** The domain whose paths are refreshed. Without it, the one that the request came to. */
  origin?: string;
  /** The `maxDuration` of cached routes. */
  renderSeconds: number;
}

const tagsPerCall = 16;
const pathsAtOnce = 8;
const fallbackMs = 3000;

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

async function inBatches<T>(items: T[], size: number, run: (batch: T[]) => Promise<unknown>) {
  for (let at = 0; at < items.length; at += size) await run(items.slice(at, at + size));
}

/** After `invalidateByTag`, the next visitor would still get the old copy. */
function deleteTags(tags: string[]): Promise<void> {
  return inBatches(tags, tagsPerCall, (batch) =>
    // Past 50 calls a second Vercel answers 429.
    dangerouslyDeleteByTag(batch).catch(() =>
      sleep(1000).then(() => dangerouslyDeleteByTag(batch)),
    ),
  );
}

/** The origin to which a whole domain redirects, as an apex may to `www`, if this answer shows one. */
function movedOrigin({ headers }: Response, url: string): string | undefined {
  const target = URL.parse(headers.get('location') ?? '');
  return target?.pathname === new URL(url).pathname ? target.origin : undefined;
}

const withoutWww = (origin: string) => origin.replace('://www.', '://');

/** Vercel's cache, as the app tags and purges it. */
export function vercelHost(options: VercelOptions): Host {
  const { bypassToken, protectionSecret, renderSeconds } = options;

  async function refresh({ paths, origin }: Purge): Promise<void> {
    if (!bypassToken) return;
    const headers = {
      'x-prerender-revalidate': bypassToken,
      ...(protectionSecret && { 'x-vercel-protection-bypass': protectionSecret }),
    };
    // A page and its data are said not to refresh together under an optional parameter.
    const targets = paths.flatMap((path) => [path, dataUrl(path, true)]);
    const site = options.origin ?? origin;
    const call = async (path: string) => {
      const signal = AbortSignal.timeout(renderSeconds * 1000);
      const ask = async (at: string) => {
        // Not HEAD, of which nobody promises that it stores the whole page.
        const response = await fetch(at + path, { headers, redirect: 'manual', signal });
        await response.arrayBuffer();
        return { response, at, moved: movedOrigin(response, at + path) };
      };
      let answer = await ask(site);
      // The headers are secrets, so they follow only to a domain that is known to be this site's.
      const next = answer.moved;
      if (next && next !== site && (next === origin || withoutWww(next) === withoutWww(site))) {
        answer = await ask(next);
      }
      const { response, at, moved } = answer;
      // An editor's redirect can keep the path too, but it is a 301 or a 307, and its data is a 200.
      if (moved && ([302, 308].includes(response.status) || path.endsWith(dataSuffix))) {
        throw new Error(
          `Refreshing ${path} did nothing, as ${at} redirects to ${moved}. Set PUBLIC_SITE_URL to the origin that answers, and deploy again.`,
        );
      }
      if (asksForLogin(response, at)) {
        throw new Error(
          `Refreshing ${path} led to a login. Turn on Protection Bypass for Automation, and deploy again.`,
        );
      }
      const { status } = response;
      if (status >= 400 && status !== 404 && status !== 410)
        throw new Error(`Refreshing ${path} gave ${status}.`);
    };
    await inBatches(targets, pathsAtOnce, (batch) => Promise.all(batch.map(call)));
  }

  return {
    isShared: ({ headers }) => headers.has(fillHeader),
    async mark(_request, { tags, hasFailed }) {
      await addCacheTag(tags);
      // Vercel stores a fallback like any other 200, so it is taken out again.
      if (hasFailed) waitUntil(sleep(fallbackMs).then(() => deleteTags(tags.filter(isPathTag))));
    },
    async purge(purge) {
      // A render that began before the change can be stored after this purge, so one more follows.
      waitUntil(sleep(renderSeconds * 1000).then(() => deleteTags(purge.tags)));
      await deleteTags(purge.tags);
      await refresh(purge);
    },
  };
}

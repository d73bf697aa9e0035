// What the site's benchmarks share.
import { image, uploadAssets } from '@repo/cli/testing/assets';
import { noWebhooks } from '@repo/cli/testing/changes';
import { keyed, paragraph, ref, slug, write } from '@repo/cli/testing/documents';
import { freePort, type Running, type Variables } from '@repo/cli/testing/process';
import { startSite, twinOf, type Site } from '@repo/cli/testing/site';
import { defaultLocale } from '@repo/schema';
import autocannon from 'autocannon';
import { once } from 'node:events';
import { author, post } from '../support/blog.ts';

export const measured = { NODE_OPTIONS: `--import=${new URL('usage.ts', import.meta.url)}` };

/** What a server uses. It can first put its clock forward. */
export async function usageOf(
  { child, output }: Running,
  skipMs = 0,
): Promise<{ mb: number; peakMb: number; cpuMs: number }> {
  const from = output().length;
  child.stdin?.write(`${skipMs}\n`);
  for (;;) {
    await once(child, 'output');
    const json = /^usage (.*)\n/m.exec(output().slice(from))?.[1];
    if (json) return JSON.parse(json);
  }
}

export const headers = { 'accept-encoding': 'br' };

/** Requests a second, and per second of the server's CPU, which the load generator cannot limit. */
export async function rate(url: string, server: Running, pipelining = 10): Promise<number[]> {
  const load = (duration: number) =>
    autocannon({ url, headers, duration, connections: 10, pipelining });
  await load(1);
  const before = await usageOf(server);
  const { requests, duration, non2xx } = await load(4);
  if (non2xx > 0) throw new Error(`${url} gave errors`);
  const cpuSeconds = ((await usageOf(server)).cpuMs - before.cpuMs) / 1000;
  return [requests.total / duration, requests.total / cpuSeconds].map(Math.round);
}

/** How long a site takes to answer, in milliseconds. */
export async function timeOf(site: Site, path: string): Promise<number> {
  const started = performance.now();
  await site.text(path);
  return performance.now() - started;
}

export function median(values: number[]): number {
  return Math.round(values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN);
}

export function target(name: string, isMet: boolean): void {
  console.log(`${isMet ? 'met   ' : 'MISSED'}  ${name}`);
  if (!isMet) process.exitCode = 1;
}

/** Runs `work` on each item, eight at a time. */
export async function each<T>(items: T[], work: (item: T) => Promise<unknown>): Promise<void> {
  const queue = items.values();
  const worker = async () => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: 8 }, worker));
}

const sentence =
  'A publish changes exactly the pages that it should, and leaves the others alone. ';

/** A lake with `count` posts, `p0` and so on, that sends no webhooks. `root` names another site. */
export async function lakeWithPosts(
  count: number,
  paragraphs: number,
  root?: string,
): Promise<Site> {
  const lake = await startSite(noWebhooks, 'start', undefined, root);
  await uploadAssets(lake.client);
  await write(lake, author('writer'), {
    _id: 'topic',
    _type: 'category',
    title: 'Topic',
    slug: slug('topic'),
  });
  const mainImage = { _type: 'figure', alt: 'Teal', ...image };
  for (let from = 0; from < count; from += 1000) {
    const posts = Array.from({ length: Math.min(1000, count - from) }, (_, index) =>
      post(`p${from + index}`, {
        language: defaultLocale,
        publishedAt: new Date(1.7e12 - (from + index) * 3.6e6).toISOString(),
        author: ref('writer'),
        categories: [keyed(ref('topic'))],
        mainImage,
        body: Array.from({ length: paragraphs }, (_, n) =>
          paragraph(`${n}. ${sentence.repeat(5)}`),
        ),
      }),
    );
    await write(lake, ...posts);
  }
  return lake;
}

/** Such a lake, with a webhook to the Node build in a process of its own. */
export async function startWithPosts(
  count: number,
  paragraphs: number,
  variables: Variables = {},
  root?: string,
): Promise<{ lake: Site; site: Site }> {
  const lake = await lakeWithPosts(count, paragraphs, root);
  const PORT = String(await freePort());
  lake.env.LAKE_WEBHOOK_URL = `http://127.0.0.1:${PORT}/api/webhooks/sanity`;
  await lake.restart();
  const env = { ...twinOf(lake), ...measured, PORT, ...variables };
  return { lake, site: await startSite(env, 'build', undefined, root) };
}

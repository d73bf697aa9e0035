// What the site's benchmarks share.
import { once } from 'node:events';
import { noWebhooks } from '../support/changes.ts';
import { keyed, paragraph, post, ref, write } from '../support/documents.ts';
import { freePort, type Running, type Variables } from '../support/process.ts';
import { startSite, twinOf, type Site } from '../support/site.ts';

export const measured = { NODE_OPTIONS: `--import=${new URL('usage.ts', import.meta.url)}` };

export async function usageOf({
  child,
  output,
}: Running): Promise<{ mb: number; peakMb: number; cpuMs: number }> {
  const from = output().length;
  child.stdin?.write('\n');
  for (;;) {
    await once(child, 'output');
    const json = /^usage (.*)\n/m.exec(output().slice(from))?.[1];
    if (json) return JSON.parse(json);
  }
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

/** A lake with `count` posts, `p0` and so on, and the Node build in a process of its own. */
export async function startWithPosts(
  count: number,
  paragraphs: number,
  variables: Variables = {},
): Promise<{ lake: Site; site: Site }> {
  // The posts go in with no webhook, and the lake then starts again with one.
  const lake = await startSite(noWebhooks);
  const mainImage = await lake.client.fetch('*[_id == "cache-en"][0].mainImage');
  for (let from = 0; from < count; from += 1000) {
    const posts = Array.from({ length: Math.min(1000, count - from) }, (_, index) =>
      post(`p${from + index}`, {
        language: 'en',
        publishedAt: new Date(1.7e12 - (from + index) * 3.6e6).toISOString(),
        author: ref('core-team'),
        categories: [keyed(ref('guides'))],
        mainImage,
        body: Array.from({ length: paragraphs }, (_, n) =>
          paragraph(`${n}. ${sentence.repeat(5)}`),
        ),
      }),
    );
    await write(lake, ...posts);
  }
  const PORT = String(await freePort());
  lake.env.LAKE_WEBHOOK_URL = `http://127.0.0.1:${PORT}/api/webhooks/sanity`;
  await lake.restart();
  return {
    lake,
    site: await startSite({ ...twinOf(lake), ...measured, PORT, ...variables }, 'build'),
  };
}

import { startWithPosts, target, usageOf } from './measure.ts';

async function build(posts: number) {
  const { lake, site } = await startWithPosts(posts, 0);
  const locations = (xml: string) => xml.match(/(?<=<loc>)[^<]+/g) ?? [];
  const started = performance.now();
  const files = [await site.text('/sitemap.xml')];
  if (files[0]?.includes('<sitemapindex')) {
    for (const url of locations(files.pop() ?? ''))
      files.push(await site.text(new URL(url).pathname));
  }
  const result = {
    posts,
    urls: files.flatMap(locations).length,
    files: files.length,
    largestMb: Math.max(...files.map((file) => Buffer.byteLength(file))) / 1e6,
    ms: Math.round(performance.now() - started),
    peakMb: Math.round((await usageOf(site.process)).peakMb),
  };
  await Promise.all([site.stop(), lake.stop()]);
  return result;
}

const [small, large] = [await build(10_000), await build(100_000)];
console.table([small, large]);
target('every post is listed', small.urls > small.posts && large.urls > large.posts);
target('time grows no faster than the posts', large.ms <= 10 * small.ms);
target('memory grows no faster than the posts', large.peakMb <= 10 * small.peakMb);
target('each file is under 4.5 MB', Math.max(small.largestMb, large.largestMb) < 4.5);

// Imports generated exports of growing size, each by the real command into a lake of its own.
import { runNode } from '@repo/cli/testing/process';
import { wxr } from '@repo/wordpress/test-export';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const sentence =
  'The old site had <strong>a great deal</strong> to say, and said it at some length. ';
const printUsage = `data:text/javascript,process.on('exit',()=>console.log('usage',JSON.stringify(process.resourceUsage())))`;

/** About 600 words, with a link to a post that may come earlier or later. */
function content(id: number, posts: number): string {
  const link = `<a href="/2020/05/post-${(id * 7919) % posts}/">another post</a>`;
  const section = `<h2>Part</h2>\n${sentence.repeat(5)}\n\n${sentence.repeat(5)}\n<ul><li>One<li>Two</ul>`;
  return `See ${link}.\n\n<img src="/wp-content/${id}.jpg" alt="A view">${section.repeat(4)}`;
}

type Result = Record<'posts' | 'seconds' | 'cpuSeconds' | 'peakMB', number>;

async function measure(posts: number): Promise<Result> {
  const dir = mkdtempSync(join(tmpdir(), 'wordpress-'));
  try {
    const file = join(dir, 'export.xml');
    writeFileSync(
      file,
      wxr(
        Array.from({ length: posts }, (_, id) => ({
          id,
          type: 'post',
          content: content(id, posts),
        })),
      ),
    );
    const started = performance.now();
    const command = ['packages/cli/src/content.ts', 'import-wordpress', file, '--skip-media'];
    const run = runNode(['--import', printUsage, ...command], { LAKE_DIR: join(dir, 'lake') });
    await run.exited;
    if (!run.output().includes(` ${posts} post documents`))
      throw new Error(run.output().slice(-2000));
    const seconds = Math.round((performance.now() - started) / 100) / 10;
    const usage: NodeJS.ResourceUsage = JSON.parse(/usage (.*)/.exec(run.output())?.[1] ?? '');
    const cpuSeconds = Math.round((usage.userCPUTime + usage.systemCPUTime) / 1e5) / 10;
    return { posts, seconds, cpuSeconds, peakMB: Math.round(usage.maxRSS / 1024) };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

const [small, middle, large] = [await measure(1000), await measure(3000), await measure(10_000)];
console.table([small, middle, large]);

// Differences leave out the time that the command takes to start.
const perPost = (from: Result, to: Result): number =>
  ((to.cpuSeconds - from.cpuSeconds) * 1000) / (to.posts - from.posts);
const [early, late] = [perPost(small, middle), perPost(middle, large)];
const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');
console.log(
  `Linear time (${early.toFixed(2)} ms of CPU a post, then ${late.toFixed(2)}; at most 1.5 times): ${verdict(late <= early * 1.5)}`,
);
console.log(`Under 500 MB, with the lake in the same process: ${verdict(large.peakMB < 500)}`);

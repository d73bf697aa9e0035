// Syncs CSV feeds of two sizes by the real command, into a lake that runs in another process.
import { freePort, runNode } from '@repo/cli/testing/process';
import { mkdtempDisposable } from 'node:fs/promises';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { target } from './measure.ts';

const printUsage = `data:text/javascript,process.on('exit',()=>console.log('usage',JSON.stringify(process.resourceUsage())))`;
const sentence = 'A house with a <b>garden</b>, close to the station. ';
const row = (n: number) =>
  `p${n};House ${n};house-${n};core-team;guides|concepts;photo.svg;25.03.2026 14:30;<p>${sentence.repeat(8)}</p>\n`;

async function measure(rows: number) {
  await using dir = await mkdtempDisposable(join(tmpdir(), 'sync-'));
  const env = { LAKE_DIR: join(dir.path, 'lake'), LAKE_PORT: String(await freePort()) };
  const file = join(dir.path, 'feed.csv');
  const header = '_id;title;slug;author;categories;mainImage;publishedAt;body\n';
  writeFileSync(file, header + Array.from({ length: rows }, (_, n) => row(n)).join(''));
  writeFileSync(
    join(dir.path, 'photo.svg'),
    '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>',
  );

  async function content(node: string[], ...args: string[]): Promise<string> {
    const run = runNode([...node, 'packages/cli/src/content.ts', ...args], env);
    if ((await run.exited) !== 0) throw new Error(run.output().slice(-2000));
    return run.output();
  }
  async function sync() {
    const started = performance.now();
    const output = await content(
      ['--import', printUsage],
      'sync',
      file,
      '--type',
      'post',
      '--unpublish-missing',
    );
    const usage: NodeJS.ResourceUsage = JSON.parse(
      [...output.matchAll(/^usage (.*)/gm)].at(-1)?.[1] ?? '',
    );
    const seconds = Math.round((performance.now() - started) / 100) / 10;
    return { output, seconds, peakMB: Math.round(usage.maxRSS / 1024) };
  }
  const revisions = () => content([], 'query', '*[]._rev', '--perspective', 'raw');

  const lake = runNode(['packages/cli/src/lake.ts'], env);
  try {
    await lake.printed(/http:/);
    const first = await sync();
    const before = await revisions();
    const { output, seconds, peakMB } = await sync();
    const wroteNothing = output.includes(` ${rows} unchanged`) && before === (await revisions());
    return {
      rows,
      firstSeconds: first.seconds,
      firstPeakMB: first.peakMB,
      seconds,
      peakMB,
      wroteNothing,
    };
  } finally {
    await lake.stop();
  }
}

const [small, large] = [await measure(1000), await measure(10_000)];
console.table([small, large]);
target('a feed of 10,000 unchanged rows writes nothing', large.wroteNothing);
for (const name of ['seconds', 'peakMB', 'firstSeconds', 'firstPeakMB'] as const) {
  const ratio = large[name] / small[name];
  target(
    `${name} grows ${ratio.toFixed(1)} times for ten times the rows, and at most 10`,
    ratio <= 10,
  );
}

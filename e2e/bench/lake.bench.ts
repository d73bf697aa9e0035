// The local lake at two sizes, through the commands that a developer runs.
import { paragraph, ref } from '@repo/cli/testing/documents';
import { freePort, runNode, type Running, type Variables } from '@repo/cli/testing/process';
import { mkdtempDisposableSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { post } from '../support/blog.ts';

const LOOKUPS = 1000;
const query = '*[_type == "post" && slug.current == $slug][0]{..., author->{name}}';
const text = 'A paragraph about as long as those in a short post on a blog. '.repeat(4);

// Loaded into each process, which then reports its peak memory as it ends.
const reportMemory = `data:text/javascript,${encodeURIComponent(`
  process.stdin.on('data', () => process.exit()).unref();
  process.on('exit', () => console.log('Peak', process.resourceUsage().maxRSS));`)}`;

function run(args: string[], env: Variables): Running {
  return runNode(['--import', reportMemory, ...args], env);
}

async function peakMegabytes(running: Running): Promise<number> {
  if ((await running.exited) !== 0) throw new Error(running.output());
  return Number(/Peak \D*(\d+)/.exec(running.output())?.[1]) / 1024;
}

/** One in a hundred is an author. The posts have about 1.4 kB each, and a strong reference. */
function documentAt(n: number): object {
  if (n % 100 === 0) return { _id: `author-${n}`, _type: 'author', name: `Author ${n}` };
  const body = [0, 1, 2].map(() => paragraph(text));
  return post(`post-${n}`, { body, author: ref(`author-${n - (n % 100)}`) });
}

async function medianLookup(port: number, size: number): Promise<number> {
  const times: number[] = [];
  for (let i = 0; i < LOOKUPS; i++) {
    const slug = `post-${((i * 7900) % size) + 1}`;
    const search = new URLSearchParams({ query, $slug: JSON.stringify(slug) });
    const started = performance.now();
    const url = `http://127.0.0.1:${port}/v2025-02-19/data/query/production?${search}`;
    const { result } = await (await fetch(url)).json();
    times.push(performance.now() - started);
    if (result?._id !== slug || !result.author.name) throw new Error(`${slug} was not found`);
  }
  return times.sort((a, b) => a - b)[LOOKUPS / 2] ?? NaN;
}

async function measure(size: number): Promise<Record<string, number>> {
  using scratch = mkdtempDisposableSync(join(tmpdir(), 'lake-bench-'));
  const file = join(scratch.path, 'content.ndjson');
  const lines = Array.from({ length: size }, (_, n) => JSON.stringify(documentAt(n)));
  writeFileSync(file, lines.join('\n'));
  const port = await freePort();
  const env = { LAKE_DIR: join(scratch.path, 'lake'), LAKE_PORT: String(port) };

  let started = performance.now();
  const importPeak = await peakMegabytes(run(['packages/cli/src/content.ts', 'import', file], env));
  const importTime = performance.now() - started;

  started = performance.now();
  const lake = run(['packages/cli/src/lake.ts'], env);
  await lake.printed(/lake is at/);
  const startTime = performance.now() - started;
  const lookup = await medianLookup(port, size).finally(() => lake.child.stdin?.write('stop'));

  return {
    'lookup by slug (ms)': lookup,
    'start-up (s)': startTime / 1000,
    'import (s)': importTime / 1000,
    'peak memory, lake (MB)': await peakMegabytes(lake),
    'peak memory, import (MB)': importPeak,
  };
}

const targets: Record<string, number> = {
  'lookup by slug (ms)': 5,
  'start-up (s)': 2,
  'import (s)': 20,
};
const small = await measure(10_000);
const large = await measure(100_000);
const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

const rows = Object.entries(small).map(([name, value]) => {
  const growth = (large[name] ?? NaN) / value;
  const target = targets[name];
  const row = {
    '10,000': Number(value.toPrecision(3)),
    '100,000': Number(large[name]?.toPrecision(3)),
    'target at 10,000': target ? `under ${target}: ${verdict(value < target)}` : '',
    'growth, at most 10x': `${growth.toFixed(1)}x: ${verdict(growth <= 10)}`,
  };
  return [name, row];
});
console.table(Object.fromEntries(rows));

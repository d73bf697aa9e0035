// Holds sveltekit.ts and route-ids.ts against a real app, which this test writes, builds and asks.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { patternOf, withLocales, withSpellings } from './route-ids.ts';
import * as kit from './sveltekit.ts';

const root = join(import.meta.dirname, '../dist');
const loads = {
  plain: '() => ({})',
  moved: `() => redirect(307, '/plain')`,
  refused: `() => error(403, 'No')`,
  query: `({ url }) => ({ genre: url.searchParams.get('ge"nre') })`,
  whole: `({ url }) => ({ search: url.search })`,
  streams: `() => ({ a: Promise.resolve('</script><script>'), b: Promise.resolve([, 1]) })`,
  rejects: `() => ({ a: Promise.reject(new Error('No')) })`,
};
const ids = [
  '/(a)/x/[id]',
  '/y/[[tab]]/z',
  '/w/[...rest]',
  '/v/[id].png',
  '/[x+2e]well/caf[u+00e9]',
];
const files = {
  ...Object.fromEntries(
    [...ids, '/[[locale=locale]]/u'].map((id) => [`src/routes${id}/+page.svelte`, '']),
  ),
  ...Object.fromEntries(
    Object.entries(loads).flatMap(([name, load]) => [
      [`src/routes/${name}/+page.svelte`, ''],
      [
        `src/routes/${name}/+page.server.js`,
        `import { error, redirect } from '@sveltejs/kit'; export const load = ${load};`,
      ],
    ]),
  ),
  'src/routes/fixed/+page.svelte': '',
  'src/routes/fixed/+page.js': 'export const prerender = true;',
  'src/params.js': `import { defineParams } from '@sveltejs/kit/params';
    export const params = defineParams({ locale: (text) => text });`,
  'src/hooks.server.js': `import { checksOrigin, watchRoute } from '../../src/sveltekit.ts';
    export const handleError = () => {};
    export async function handle({ event, resolve }) {
      const hasRun = watchRoute(event);
      const [before, response] = [hasRun(), await resolve(event)];
      response.headers.set('x-seen', [before, hasRun(), checksOrigin()].join());
      return response;
    }`,
  'src/app.html': '%sveltekit.head%<div>%sveltekit.body%</div>',
  'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite';
    import { writeFileSync } from 'node:fs';
    import { prerenderedDir } from '../src/sveltekit.ts';
    function adapt(builder) {
      builder.generateServerInstance('out/server.js');
      const patterns = builder.routes.map(({ id, pattern }) => [id, pattern.source]);
      writeFileSync('built.json', JSON.stringify({ patterns, dir: prerenderedDir(builder) }));
    }
    const csp = { mode: 'hash', directives: { 'script-src': ['self'] } };
    export default { plugins: [sveltekit({ adapter: { name: 'test', adapt }, csp })] };`,
};

let server, built;
beforeAll(async () => {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const vite = join(import.meta.dirname, '../node_modules/vite/bin/vite.js');
  const env = { ...process.env, NODE_ENV: 'production' };
  await promisify(execFile)(process.execPath, [vite, 'build'], { cwd: root, env });
  built = JSON.parse(readFileSync(join(root, 'built.json'), 'utf8'));
  ({ server } = await import(join(root, 'out/server.js')));
  await server.init({ env: {} });
}, 180_000);
afterAll(() => rmSync(root, { recursive: true }));

const get = (path) => server.respond(new Request(`http://site.test${path}`), {});
const text = async (path) => (await get(path)).text();
const data = (path) => text(kit.dataUrl(path, true));

test('a page, its data and the redirect of a slash are told apart', async () => {
  const answers = await Promise.all(['/plain', '/plain/__data.json', '/plain/'].map(get));
  expect(answers.map(kit.isPage)).toEqual([true, false, false]);
  expect(answers.map(kit.isSlashRedirect)).toEqual([false, false, true]);
  const query = kit.dataParams.map((name) => `${name}=1`).join('&');
  expect(kit.isData(await text(`/plain${kit.dataSuffix}?${query}`))).toBe(true);
});

test("a load's redirect and error are found in its data, unless only the hooks were to run", async () => {
  expect(kit.dataRedirect(await data('/moved'))).toBe('/plain');
  expect(kit.dataErrors(await data('/refused'))).toEqual([{ status: 403, message: 'No' }]);
  const skipped = await text(kit.dataUrl('/refused', false));
  expect([kit.isData(skipped), kit.dataErrors(skipped)]).toEqual([true, []]);
  const [real] = JSON.parse(await data('/refused')).nodes.slice(-1);
  expect(Object.keys(kit.dataForFullLoad.nodes[0])).toEqual(Object.keys(real));
});

test('what streams is known from the page, and follows it as one script for each promise', async () => {
  const [page, ...rest] = await Array.fromAsync((await get('/streams')).body, (chunk) =>
    Buffer.from(chunk).toString(),
  );
  expect([kit.willStream(page), kit.willStream(await text('/plain'))]).toEqual([true, false]);
  expect(rest.map((chunk) => chunk.replace(kit.streamedScripts, '*'))).toEqual(['*\n', '*\n']);
});

test.each([text, data])('a rejected promise and a read parameter are found (%#)', async (ask) => {
  expect(kit.hasRejection(await ask('/rejects'))).toBe(true);
  expect(kit.hasRejection(await ask('/streams'))).toBe(false);
  expect(kit.searchParamsRead(await ask('/query'))).toEqual(['ge"nre']);
  expect([await ask('/whole'), await ask('/query')].map(kit.readsUrl)).toEqual([true, false]);
});

test('a hook can tell that the route has run, and that SvelteKit checks origins', async () => {
  expect((await get('/plain')).headers.get('x-seen')).toBe('false,true,true');
});

test('a prerendered page is where we look for it, with its policy', () => {
  const html = readFileSync(join(built.dir, 'fixed.html'), 'utf8');
  expect(kit.policyElement.exec(html)[1]).toMatch(/^script-src 'self' 'sha256-/);
});

test('our pattern for a route takes the paths that SvelteKit gives it', () => {
  const patterns = new Map(built.patterns);
  const paths = [
    '/x',
    '/x/1',
    '/x/1/2',
    '/y/z',
    '/y/1/z',
    '/w',
    '/w/1/2',
    '/wx',
    '/v/1.png',
    '/v/1xpng',
    '/.well/café',
  ];
  for (const id of ids) {
    const taken = paths.filter((path) => new RegExp(patterns.get(id)).test(path));
    expect(taken).not.toEqual([]);
    expect(paths.filter((path) => new RegExp(`^${patternOf(id)}$`).test(path))).toEqual(taken);
  }
  const id = '/[[locale=locale]]/u';
  const spelled = withLocales(id, new RegExp(patterns.get(id)), ['de']);
  expect(['/u', '/de/u', '/blog/u'].filter((path) => spelled.test(path))).toEqual(['/u', '/de/u']);
  const moved = withSpellings(id, spelled, () => ['/de/%C3%BC']);
  const tried = ['/u', '/de/u', '/de/ü', '/de/%C3%BC', '/ü', '/de/üb', '/de/ü/x'];
  expect(tried.filter((path) => moved.test(path))).toEqual(tried.slice(0, 4));
});

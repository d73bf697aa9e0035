import { change, noWebhooks, sendWebhook } from '@repo/cli/testing/changes';
import { expect, test } from '@repo/cli/testing/fixtures';
import { freePort, runNode } from '@repo/cli/testing/process';
import { startRelay } from '@repo/cli/testing/relay';
import { twinOf } from '@repo/cli/testing/site';
import { rootDir } from '@repo/core/node';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

async function verify(site, ...args) {
  const env = { ...twinOf(site), SANITY_API_WRITE_TOKEN: site.env.LAKE_TOKEN };
  const run = runNode(['packages/cli/src/verify.ts', site.url, '--publish', ...args], env);
  return { code: await run.exited, output: run.output() };
}
const leftovers = (site) =>
  site.client.fetch('*[_id match "*verify*" || _type == "sanity.previewUrlSecret"]');

for (const command of ['start', 'vercel']) {
  test(`\`pnpm verify\` passes a sound deployment, and cleans up (${command})`, async ({
    start,
  }) => {
    const site = await start({}, command);
    const { code, output } = await verify(site);
    expect(output).toMatch(/ok +Publishing: appeared in \d+ ms, changed in \d+ ms, gone in \d+ ms/);
    expect(output).toMatch(/ok +Cache tags: .*\nok +Drafts/);
    expect([code, await leftovers(site)], output).toEqual([0, []]);
  });
}

for (const [mode, failure] of [
  ['no-tags', /Cache tags: \/verify[\w-]+ .*tags do nothing.*isr\.expiration/],
  ['no-data-tags', /Cache tags: \S+__data.json .*links within the site/],
  ['leaky', /Drafts: A stranger was shown a draft/],
]) {
  test(`\`pnpm verify\` finds the one fault of a cache that is ${mode}`, async ({ start }) => {
    const site = await start({ STAND_IN: mode, VERCEL_ENV: 'production' }, 'vercel');
    const { code, output } = await verify(site, '--wait', '6');
    expect(output.match(/^FAIL.*/gm), output).toEqual([expect.stringMatching(failure)]);
    expect([code, await leftovers(site)]).toEqual([1, []]);
  });
}

test('deployment protection is named by `pnpm verify`, and fails a refresh', async ({ start }) => {
  const site = await start({ STAND_IN_PROTECTION: 'let-me-in' }, 'vercel');
  expect((await verify(site)).output).toMatch(/deployment protection.*BYPASS_SECRET/);
  const told = { ...site, env: { ...site.env, VERCEL_AUTOMATION_BYPASS_SECRET: 'let-me-in' } };
  expect((await verify(told, '--wait', '1')).output).toMatch(
    /FAIL +Publishing: .*x-vercel-protection-bypass/,
  );

  const headers = { 'x-vercel-protection-bypass': 'let-me-in' };
  const get = (path, init) => site.get(path, { ...init, headers: { ...init.headers, ...headers } });
  const create = { _id: 'new', _type: 'page', title: 'New', slug: { current: 'new' } };
  const response = await sendWebhook({ ...site, get }, await change(site, 'new', { create }));
  expect([response.status, await response.text()]).toEqual([503, expect.stringMatching(/login/)]);
});

test('on the Vercel stand-in, error pages keep their body and no POST is stored', async ({
  start,
}) => {
  const site = await start({}, 'vercel');
  expect.soft(await site.text('/nothing/here')).toContain('<h1');
  for (const path of ['/', '/nothing/here', '/sitemap.xml', '/nothing/__data.json']) {
    const { headers } = await site.get(path, { method: 'POST', headers: { origin: site.url } });
    expect.soft(headers.get('x-vercel-cache'), path).toBeNull();
  }
});

test("the names that Sanity's integration sets reach the server and the browser", async ({
  start,
}) => {
  const asked = [];
  const site = await start(
    {
      SANITY_API_PROJECT_ID: 'abc123',
      SANITY_API_DATASET: 'staging',
      PUBLIC_SANITY_API_HOST: (await startRelay((request) => (asked.push(request.url), 500))).url,
    },
    'vercel',
  );
  expect(await site.text('/studio')).toMatch(/PUBLIC_SANITY_PROJECT_ID"?: ?"abc123"/);
  await site.get('/sitemap.xml');
  expect(asked[0]).toContain('/data/query/staging');
});

test('`pnpm verify` explains each fault of a broken deployment', async ({ start }) => {
  // A server that answers everything with an empty 200.
  const relay = await startRelay(() => 200);
  const deaf = await start({ ...noWebhooks, PUBLIC_SITE_URL: relay.url });
  const { code, output } = await verify(deaf, '--wait', '1');
  expect(output).toMatch(/FAIL +Canonical origin: .*set PUBLIC_SITE_URL/);
  expect(output).toMatch(/FAIL +Publishing: .*SANITY_WEBHOOK_SECRET/);
  expect([code, await leftovers(deaf)]).toEqual([1, []]);

  const run = runNode(['packages/cli/src/verify.ts', relay.url]);
  expect(await run.exited).toBe(1);
  expect(run.output()).toContain('7 of 7 checks failed');
});

test('the build folder runs alone, and finishes open requests on SIGTERM', async ({ full }) => {
  const dir = mkdtempSync(join(tmpdir(), 'build-'));
  cpSync(join(rootDir, 'apps/web/build'), dir, { recursive: true });
  const lake = twinOf(full).PUBLIC_SANITY_API_HOST;
  const relay = await startRelay(() => lake);
  const PORT = String(await freePort());
  const server = runNode([dir], {
    PORT,
    HOST: '127.0.0.1',
    PUBLIC_SANITY_API_HOST: relay.url,
    NODE_PATH: '',
  });
  const status = (path) =>
    fetch(`http://127.0.0.1:${PORT}${path}`).then(
      ({ status }) => status,
      () => 'refused',
    );
  try {
    await server.printed(/Listening/);
    expect(server.output().match(/\w+(?= is unset)/g)).toEqual([
      'SANITY_API_READ_TOKEN',
      'PREVIEW_SECRET',
      'SANITY_WEBHOOK_SECRET',
      'REVALIDATE_TOKEN',
    ]);
    for (const path of ['/', '/healthz', '/studio', '/share/settings.png'])
      expect(await status(path), path).toBe(200);

    const [asked, answer] = [Promise.withResolvers(), Promise.withResolvers()];
    relay.route = () => (asked.resolve(), answer.promise);
    const open = status('/one');
    await asked.promise;
    const exited = server.stop('SIGTERM');
    await expect.poll(() => status('/healthz')).toBe('refused');
    answer.resolve(lake);
    expect([await open, await exited]).toEqual([200, 0]);
  } finally {
    await server.stop('SIGKILL');
    rmSync(dir, { recursive: true });
  }
});

test('with a project, the Node server needs its URL, and drops a write token', async () => {
  const env = {
    PORT: String(await freePort()),
    HOST: '127.0.0.1',
    PUBLIC_SANITY_PROJECT_ID: 'abc123',
    PUBLIC_SANITY_API_HOST: (await startRelay(() => 500)).url,
    SANITY_API_WRITE_TOKEN: 'a-personal-token',
  };
  const lacking = runNode(['apps/web/build'], env);
  expect(await lacking.exited).toBe(1);
  expect(lacking.output()).toMatch(/PUBLIC_SITE_URL is unset.*pnpm connect --site/);

  const code =
    "import('./apps/web/build/index.js').then(() => console.log('Token:', process.env.SANITY_API_WRITE_TOKEN))";
  const server = runNode(['--eval', code], { ...env, PUBLIC_SITE_URL: 'https://example.com' });
  try {
    await server.printed(/Token: .*\n/);
    expect(server.output()).toContain('Token: undefined');
  } finally {
    await server.stop('SIGKILL');
  }
});

test('a CMS that never answers gives a 503 and one log line with no secret', async ({ start }) => {
  const relay = await startRelay(() => new Promise(() => {}));
  const site = await start({
    PUBLIC_SANITY_API_HOST: relay.url,
    SANITY_API_READ_TOKEN: 'a-read-token',
  });
  expect((await site.get('/sitemap.xml?sanity-preview-secret=hush')).status).toBe(503);
  await site.process.printed(/"event":"cms".*\n/);
  const lines = site.process
    .output()
    .match(/^\{.*/gm)
    .map((line) => JSON.parse(line));
  expect(lines).toMatchObject([
    { level: 'error', cause: 'The CMS does not answer', detail: expect.stringMatching(/time/i) },
  ]);
  expect(site.process.output()).not.toMatch(/a-read-token|hush/);
});

test('on Vercel, a build with no project fails and says what to do', async () => {
  const code = "import('./apps/web/vite.config.ts').then((config) => config.default({}))";
  const run = runNode(['--eval', code], { VERCEL: '1' });
  expect(await run.exited).toBe(1);
  expect(run.output()).toMatch(
    /without PUBLIC_SANITY_PROJECT_ID and BYPASS_TOKEN. Run `pnpm connect`/,
  );
});

// Sanity's management API is a stand-in here, with a local lake behind it for the content.
import { readEnvFile } from '@repo/core/node';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { withDataset } from '../dataset.ts';
import { ask } from '../terminal.ts';
import { runningLake, sandbox, setEnv } from '../test-setup.ts';
import { connect } from './connect.ts';

vi.mock('../terminal.ts', async (original) => ({ ...(await original()), ask: vi.fn() }));

const guardedPaths = vi.hoisted(() => []);
vi.mock('@repo/site', async (original) => ({ ...(await original()), guardedPaths }));
afterEach(() => void guardedPaths.splice(0));

const args = ['abc123', '--token', 'test-token', '--site', 'https://example.com/'];
const secrets = ['PREVIEW_SECRET', 'SANITY_WEBHOOK_SECRET', 'REVALIDATE_TOKEN', 'BYPASS_TOKEN'];

async function setUp(refused = /^$/) {
  const { path, printed } = sandbox();
  const lake = await runningLake(path('project'));
  const project = { datasets: [], cors: [], robots: [], hooks: [] };
  let made = 0;
  const routes = {
    'GET /projects/abc123': () => ({ id: 'abc123' }),
    'GET /projects/abc123/datasets': () => project.datasets,
    'PUT /datasets/production': (body) => project.datasets.push({ name: 'production', ...body }),
    'PATCH /datasets/production': (body) => Object.assign(project.datasets[0], body),
    'GET /projects/abc123/cors': () => project.cors,
    'POST /projects/abc123/cors': (body) => project.cors.push({ id: made++, ...body }),
    'DELETE /projects/abc123/cors': (_, url) =>
      (project.cors = project.cors.filter(({ id }) => !url.endsWith(`/${id}`))),
    'POST /access/project/abc123/robots': (body) => ({ token: `sk${project.robots.push(body)}` }),
    'GET /hooks/projects/abc123': () => project.hooks,
    'POST /hooks/projects/abc123': (body) => project.hooks.push({ id: `hook${made++}`, ...body }),
    'DELETE /hooks/projects/abc123/hook': (_, url) =>
      (project.hooks = project.hooks.filter(({ id }) => !url.endsWith(id))),
  };
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    if (/^\/v[^/]+\/(data|assets)\//.test(url)) {
      const relay = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      return request.pipe(forward(lake.url + url, { method, headers }, relay));
    }
    const route = `${method} ${url.replace(/^\/v[^/]+|\?.*|(?<=hook)\d+|(?<=cors)\/\d+/g, '')}`;
    const body = JSON.parse((await request.toArray()).join('') || '{}');
    const isKnown = headers.authorization === 'Bearer test-token';
    const isFull = route.startsWith('POST /hooks') && project.hooks.length === 2;
    const isRefused = isFull || refused.test(`${route} ${body.aclMode ?? ''}`);
    const status = !isKnown ? 401 : isRefused ? 403 : routes[route] ? 200 : 404;
    response.writeHead(status, { 'content-type': 'application/json' });
    response.end(
      JSON.stringify(status === 200 ? routes[route](body, url) : { message: 'Not allowed' }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  setEnv({ PUBLIC_SANITY_API_HOST: `http://127.0.0.1:${server.address().port}` });
  ask.mockReset();
  // The deployed site is a stand-in too: no request leaves this machine.
  const site = vi.fn((_, { method }) => new Response(null, { status: method ? 200 : 405 }));
  const { fetch } = globalThis;
  vi.spyOn(globalThis, 'fetch').mockImplementation(async (url, init) =>
    String(url).startsWith('http://127.0.0.1') ? fetch(url, init) : site(new URL(url), init),
  );

  const file = path('.env');
  function run(...list) {
    setEnv(readEnvFile(file));
    return connect(list);
  }
  return { run, site, project, file, printed, path, client: lake.client };
}

test('it sets up the project and .env, prints no secret, and a repeat changes nothing', async () => {
  const { run, project, file, printed } = await setUp();
  await run(...args);
  const env = readEnvFile(file);
  expect(env).toMatchObject({
    PUBLIC_SANITY_PROJECT_ID: 'abc123',
    PUBLIC_SANITY_DATASET: 'production',
    SANITY_API_READ_TOKEN: 'sk1',
    SANITY_API_WRITE_TOKEN: 'test-token',
    PUBLIC_SITE_URL: 'https://example.com',
  });
  expect(new Set(secrets.map((name) => /^\w{32,}$/.exec(env[name])[0])).size).toBe(4);
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o077).toBe(0);
  expect(project).toMatchObject({
    datasets: [{ name: 'production', aclMode: 'private' }],
    cors: ['http://localhost:5173', 'http://localhost:3000', 'https://example.com'].map(
      (origin) => ({ origin, allowCredentials: true }),
    ),
    robots: [{ memberships: [{ resourceId: 'abc123', roleNames: ['viewer'] }] }],
    hooks: [
      {
        url: 'https://example.com/api/webhooks/sanity',
        dataset: 'production',
        secret: env.SANITY_WEBHOOK_SECRET,
        includeDrafts: false,
        rule: {
          on: ['create', 'update', 'delete'],
          projection: '{"before": before(), "after": after()}',
        },
      },
    ],
  });
  const output = printed();
  expect(output).toContain('Wrote .env.host');
  const { SANITY_API_WRITE_TOKEN, ...forHost } = env;
  const { PUBLIC_SANITY_API_HOST } = process.env;
  expect(readEnvFile(`${file}.host`)).toEqual({ ...forHost, PUBLIC_SANITY_API_HOST });
  if (process.platform !== 'win32') expect(statSync(`${file}.host`).mode & 0o077).toBe(0);
  for (const name of [...secrets, 'SANITY_API_READ_TOKEN']) expect(output).not.toContain(env[name]);

  const state = () => [
    JSON.stringify(project),
    readFileSync(file, 'utf8'),
    readEnvFile(`${file}.host`),
  ];
  const before = state();
  await run('--site', 'https://example.com');
  expect(state()).toEqual(before);
});

test('a dry run, a wrong token and a wrong argument change nothing', async () => {
  const { run, project, file, printed, client } = await setUp();
  await run(...args, '--dry-run', '--upload');
  expect(printed()).toMatch(/Would add to .env[^]*Would create: dataset[^]*Would create: webhook/);
  await expect(run('abc123', '--token', 'wrong')).rejects.toThrow('the project id and the token');
  await expect(run('abc123', '--token', 'a\nB=c')).rejects.toThrow('Give a token');
  await expect(run('ABC/123')).rejects.toThrow('PUBLIC_SANITY_PROJECT_ID must be');
  await expect(run('abc123', '--site', 'example.com')).rejects.toThrow('PUBLIC_SITE_URL must be');
  await expect(run()).rejects.toThrow('Name a project');
  expect([existsSync(file), Object.values(project).flat()]).toEqual([false, []]);
  expect(existsSync(`${file}.host`)).toBe(false);
  expect(await client.fetch('count(*)')).toBe(0);

  writeFileSync(file, 'PUBLIC_SANITY_PROJECT_ID=other');
  await expect(run(...args)).rejects.toThrow('is already other');
});

const mine = '# Größe\nPREVIEW_SECRET=mine-and-long-enough\nBYPASS_TOKEN=\nOTHER="two words"';
test.each([
  ['no final newline', Buffer.from(mine)],
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${mine}\n`.replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\ufeff${mine}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${mine}`, 'utf16le').swap16()],
  ['a Latin-1 comment', Buffer.from(mine, 'latin1')],
])('a .env with %s keeps every byte and gains what it lacks', async (_, bytes) => {
  const { run, file } = await setUp();
  writeFileSync(file, bytes);
  await run(...args);
  expect(readFileSync(file).subarray(0, bytes.length)).toEqual(bytes);
  expect(readEnvFile(file)).toMatchObject({
    PREVIEW_SECRET: 'mine-and-long-enough',
    OTHER: 'two words',
    BYPASS_TOKEN: expect.stringMatching(/^\w{64}$/),
    SANITY_API_READ_TOKEN: 'sk1',
  });
});

test('a refused step is explained by hand, and the others are still done', async () => {
  const { run, project } = await setUp(/PUT|robots|POST .*cors/);
  await expect(run(...args)).rejects.toThrow(
    /manage\/project\/abc123[^]*Not allowed[^]*Under Datasets[^]*CORS origins[^]*Viewer token/,
  );
  expect(project.hooks).toHaveLength(1);
});

test('a webhook waits for the site’s address, and one that would not work is reported', async () => {
  const { run, project, printed } = await setUp();
  await run('abc123', '--token', 'test-token');
  expect([project.hooks, printed()]).toEqual([[], expect.stringContaining('connect --site')]);
  await run(...args);
  expect(project.hooks[0].rule.filter).toContain('delta::operation()');
  project.hooks[0].rule.filter = project.hooks[0].rule.filter.replace(
    / && !\(_id in path\("submission.*/,
    '',
  );
  await run(...args);
  expect(printed()).toMatch(/Already there: webhook.*\n.*submissions through.*submission\.\*\*/);
  project.hooks[0].rule.filter = null;
  await run(...args);
  expect(printed()).toMatch(/Already there: webhook.*\n.*no filter.*delta::operation/);
  project.hooks[0].secret = 'another';
  await expect(run(...args)).rejects.toThrow('a secret other than');
  project.hooks[0].rule.projection = '{_id}';
  await expect(run(...args)).rejects.toThrow(/other settings\nBy hand: .*"before": before\(\)/);
  expect(project.hooks).toHaveLength(1);
});

test('it asks for what it lacks, and uploads the local content only when told to', async () => {
  const { run, client, path, printed } = await setUp();
  await withDataset(
    async ({ client: local }) => {
      const { _id: _ref } = await local.assets.upload('file', Buffer.from('Hello'));
      await local.create({ _id: 'a', _type: 'post', file: { asset: { _ref } } });
      await local.create({ _id: 'submission.a', _type: 'formSubmission' });
    },
    { env: { LAKE_DIR: path('lake') }, seed: false },
  );
  ask.mockResolvedValueOnce('abc123').mockResolvedValueOnce('test-token').mockResolvedValueOnce('');
  await run();
  expect(await client.fetch('count(*)')).toBe(0);
  await run('--upload', '--dry-run');
  ask.mockResolvedValueOnce('y');
  await run();
  expect(printed().match(/adds up to 3 documents, which makes 3 of the 10,000/g)).toHaveLength(2);
  const url = await client.fetch('*[_id == "a"][0].file.asset->url');
  expect(await (await fetch(url)).text()).toBe('Hello');
  expect(await client.getDocument('submission.a')).toBeDefined();
});

test('it offers the inbox, says what its token can do, and makes one token when told to', async () => {
  const { run, project, file, printed } = await setUp();
  await run(...args, '--no-upload');
  await run(...args, '--inbox', '--dry-run');
  expect(printed()).toMatch(/FORM_INBOX_TOKEN, which can edit the whole dataset[^]*--inbox/);
  expect(readEnvFile(file)).not.toHaveProperty('FORM_INBOX_TOKEN');

  ask.mockResolvedValueOnce('y');
  await run(...args, '--no-upload');
  await run(...args, '--inbox');
  expect(readEnvFile(file).FORM_INBOX_TOKEN).toBe('sk2');
  expect(project.robots.map(({ memberships }) => memberships[0].roleNames)).toEqual([
    ['viewer'],
    ['editor'],
  ]);
  expect(readEnvFile(`${file}.host`).FORM_INBOX_TOKEN).toBe('sk2');
});

test('it offers scheduling, with a token of its own and a secret for a cron job', async () => {
  const { run, site, project, file, printed } = await setUp();
  await run(...args, '--no-upload');
  await run(...args, '--schedules', '--dry-run');
  expect(printed()).toMatch(/SCHEDULE_TOKEN, which can edit the whole dataset[^]*--schedules/);
  expect(readFileSync(file, 'utf8')).not.toMatch(/SCHEDULE_TOKEN|CRON_SECRET/);

  ask.mockResolvedValueOnce('n').mockResolvedValueOnce('y');
  await run(...args, '--no-upload');
  const env = readEnvFile(file);
  await run(...args, '--schedules');
  expect(readEnvFile(file)).toEqual(env);
  expect(env).toMatchObject({
    SCHEDULE_TOKEN: 'sk2',
    CRON_SECRET: expect.stringMatching(/^\w{64}$/),
  });
  expect(project.robots.at(-1).memberships[0].roleNames).toEqual(['editor']);
  const { SCHEDULE_TOKEN, CRON_SECRET } = env;
  expect(readEnvFile(`${file}.host`)).toMatchObject({ SCHEDULE_TOKEN, CRON_SECRET });
  expect(printed()).toMatch(/cron job[^]*does not carry schedules out yet/);

  site.mockImplementation(({ pathname }, { headers }) => {
    const isCall =
      pathname === '/api/schedule' && headers.authorization === `Bearer ${CRON_SECRET}`;
    return new Response(null, { status: isCall ? 200 : 405 });
  });
  await run(...args, '--schedules');
  expect(printed()).toContain('The site carries schedules out');
});

const hostsOf = ({ hooks }) => hooks.map(({ url }) => new URL(url).host);
const moveTo = (host) => ['--site', `https://${host}`, '--no-upload', '--no-inbox'];

test('it offers to replace its earlier webhook, also on a full plan, and touches no other', async () => {
  const { run, project, printed } = await setUp();
  project.hooks.push({ id: 'hook99', url: 'https://search.example/index', dataset: 'production' });
  await run(...args);
  project.hooks[1].headers = { 'x-vercel-protection-bypass': 'let-me-in' };
  await expect(run(...moveTo('new.example'))).rejects.toThrow('Not allowed');
  expect(printed()).toMatch(/earlier webhook to https:\/\/example.com.*--replace-webhook/);
  await run(...moveTo('new.example'), '--replace-webhook', '--dry-run');
  expect(printed()).toContain('Would delete: earlier webhook');
  expect(hostsOf(project)).toEqual(['search.example', 'example.com']);

  ask.mockResolvedValueOnce('y');
  await run(...moveTo('new.example'));
  expect(ask).toHaveBeenLastCalledWith(expect.stringMatching(/example.com.*free plan has 2/));
  expect(hostsOf(project)).toEqual(['search.example', 'new.example']);
  expect(project.hooks[1].headers).toEqual({ 'x-vercel-protection-bypass': 'let-me-in' });
});

test('an earlier webhook stays until told to go, and so does one with other settings', async () => {
  const { run, project } = await setUp();
  await run(...args);
  await run(...moveTo('new.example'));
  expect(hostsOf(project)).toEqual(['example.com', 'new.example']);
  await run(...moveTo('new.example'), '--replace-webhook');
  expect(hostsOf(project)).toEqual(['new.example']);
  project.hooks[0].includeDrafts = true;
  await run(...moveTo('new.example'), '--replace-webhook');
  expect(project.hooks).toMatchObject([{ includeDrafts: false }]);
});

test('an earlier webhook stays if the new one is refused', async () => {
  const { run, project } = await setUp(/POST .hooks/);
  const url = 'https://old.example/api/webhooks/sanity';
  project.hooks.push({ id: 'hook99', url, dataset: 'production' });
  await expect(run(...args, '--replace-webhook')).rejects.toThrow('Not allowed');
  expect(hostsOf(project)).toEqual(['old.example']);
});

test('a site URL that redirects gets no webhook, but one that is not up does', async () => {
  const { run, site, project } = await setUp();
  site.mockImplementationOnce(({ pathname }) =>
    Response.redirect(`https://www.example.com${pathname}`, 308),
  );
  await expect(run(...args)).rejects.toThrow(
    /follows no redirect\n.*--site https:\/\/www.example.com/,
  );
  expect(project.hooks).toEqual([]);
  site.mockRejectedValueOnce(new Error('ENOTFOUND'));
  await run(...args);
  expect(hostsOf(project)).toEqual(['example.com']);
});

test("a URL behind Vercel's login is refused and not saved, unless the webhook can pass it", async () => {
  const { run, site, project, file } = await setUp();
  const open = site.getMockImplementation();
  site.mockImplementation((url, init) =>
    init.headers?.['x-vercel-protection-bypass'] === 'let-me-in'
      ? open(url, init)
      : Response.redirect('https://vercel.com/sso-api', 302),
  );
  for (const VERCEL_AUTOMATION_BYPASS_SECRET of ['', 'wrong']) {
    setEnv({ VERCEL_AUTOMATION_BYPASS_SECRET });
    await expect(run(...args)).rejects.toThrow(/asks for a login[^]*the production domain/);
  }
  const kept = [file, `${file}.host`].map((each) => readFileSync(each, 'utf8'));
  expect(JSON.stringify([project, kept])).not.toContain('example.com');

  setEnv({ VERCEL_AUTOMATION_BYPASS_SECRET: 'let-me-in' });
  await run(...args);
  expect(project.hooks).toMatchObject([{ headers: { 'x-vercel-protection-bypass': 'let-me-in' } }]);
  project.hooks[0].headers = {};
  await expect(run(...args)).rejects.toThrow('no header that passes');
});

test('a new webhook purges the site once, and no other site is sent the token', async () => {
  const { run, site, file, printed } = await setUp();
  const purges = () => site.mock.calls.filter(([{ pathname }]) => pathname === '/api/revalidate');
  await run(...args);
  await run(...args);
  const authorization = `Bearer ${readEnvFile(file).REVALIDATE_TOKEN}`;
  expect(purges().map(([, init]) => init)).toMatchObject([
    { body: '{"tags":["site"]}', headers: { authorization } },
  ]);

  site.mockImplementation(() => new Response('An earlier site', { status: 404 }));
  await run(...moveTo('new.example'), '--replace-webhook');
  expect(purges()).toHaveLength(1);
  site.mockImplementation((_, { method }) => new Response(null, { status: method ? 401 : 405 }));
  await run(...args, '--replace-webhook');
  expect(printed()).toMatch(/not be purged \(401\).*\.env\.host/);
});

test("the host's file follows a new URL, keeps edits, and gets no personal or local value", async () => {
  const { run, file, printed } = await setUp();
  const from = `"Jo's #1" <jo@example.com>`;
  writeFileSync(
    file,
    `GITHUB_TOKEN=own\nLAKE_PORT=4000\nPUBLIC_SITE_URL=http://localhost:3000\nSMTP_URL=smtp://localhost\nFORM_EMAIL_FROM=\`${from}\``,
  );
  await run('abc123', '--token', 'test-token');
  expect(printed()).toContain('Left out: GITHUB_TOKEN.');
  const host = `${file}.host`;
  expect(readFileSync(host, 'utf8')).not.toMatch(/GITHUB|LAKE_|WRITE|SITE_URL/);

  writeFileSync(host, "SMTP_URL=smtps://mail.example\r\nMINE='a $b'\r\n", { flag: 'a' });
  await run(...args);
  await run(...moveTo('new.example'));
  expect(readEnvFile(file).PUBLIC_SITE_URL).toBe('https://new.example');
  expect(readEnvFile(host)).toMatchObject({
    PUBLIC_SITE_URL: 'https://new.example',
    SMTP_URL: 'smtps://mail.example',
    FORM_EMAIL_FROM: from,
    MINE: 'a $b',
  });
});

test('on a plan with no private datasets, it creates a public one and says what that means', async () => {
  const { run, project, printed } = await setUp(/private/);
  for (const line of ['Created', 'Already there']) {
    await run(...args);
    expect(project.datasets).toEqual([{ name: 'production', aclMode: 'public' }]);
    expect(printed()).toMatch(new RegExp(`${line}: dataset.*\n.*It is public.*Anyone can read`));
  }
});

test('a public dataset becomes private if it is empty, or if the site has guarded paths', async () => {
  const { run, project, client } = await setUp();
  async function modeAfter(...more) {
    project.datasets = [{ name: 'production', aclMode: 'public' }];
    await run(...args, ...more);
    return project.datasets[0].aclMode;
  }
  expect([await modeAfter('--dry-run'), await modeAfter()]).toEqual(['public', 'private']);
  await client.create({ _type: 'post' });
  expect(await modeAfter()).toBe('public');
  guardedPaths.push('/members');
  expect(await modeAfter()).toBe('private');
});

test("no origin that runs WordPress's scripts gets or keeps credentials", async () => {
  const { run, project } = await setUp();
  await run(...args);
  const origins = () => project.cors.map(({ origin }) => origin);
  setEnv({ WORDPRESS_URL: 'https://old.example.com' });
  await run(...args);
  expect(origins()).toEqual(['http://localhost:3333']);
  setEnv({ PUBLIC_SANITY_STUDIO_URL: 'https://studio.example.com/desk' });
  await run(...args);
  expect(origins()).toEqual(['http://localhost:3333', 'https://studio.example.com']);
});

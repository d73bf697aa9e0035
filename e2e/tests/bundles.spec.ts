import { rootDir } from '@repo/env/node';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { post } from '../support/documents.ts';
import { expect, test, visit } from '../support/fixtures.ts';

test('a post loads at most 55 kB of gzipped JavaScript, no Studio, and nothing from elsewhere', async ({
  page,
  full,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request));
  page.on('websocket', () => expect('a WebSocket').toBeUndefined());
  await visit(page, `${full.url}/blog/one`);
  await page.waitForLoadState('networkidle');

  const kinds = new Set(requests.map((request) => request.resourceType()));
  expect(['document', 'stylesheet', 'font', 'image', 'script', 'other']).toEqual(
    expect.arrayContaining([...kinds]),
  );
  const ports = new Set(requests.map((request) => new URL(request.url()).port));
  expect(ports).toEqual(new Set([full.env.PORT, full.env.LAKE_PORT]));

  const urls = requests
    .filter((request) => request.resourceType() === 'script')
    .map((request) => request.url());
  const scripts = await Promise.all(
    [...new Set(urls)].map(async (url) => (await fetch(url)).text()),
  );
  expect(scripts.join()).not.toMatch(
    /react\.transitional|styled-components|sanity\.previewUrlSecret|visual-editing/,
  );
  const bytes = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
  test.info().annotations.push({ type: 'JavaScript', description: `${bytes} bytes` });
  expect(bytes).toBeGreaterThan(20_000);
  expect(bytes).toBeLessThanOrEqual(55_000);
});

test('no page or public variable holds a token or a secret', async ({ full }) => {
  const secrets = Object.entries(full.env).filter(([name]) => /TOKEN|SECRET/.test(name));
  for (const path of ['/', '/studio', '/__data.json', '/_app/env.js']) {
    const text = await full.text(path);
    for (const [name, value] of secrets) expect(text, `${name} in ${path}`).not.toContain(value);
  }
});

for (const output of ['build', '.vercel/output']) {
  test(`${output} holds no secret that was set while building, and not the lake`, () => {
    const files = globSync('**/*.{js,mjs,html,css}', {
      cwd: join(rootDir, 'apps/web', output),
      withFileTypes: true,
    });
    const hidden = globSync('**/.svelte-kit/**/*.js', {
      cwd: join(rootDir, 'apps/web', output),
      withFileTypes: true,
    });
    const paths = [...files, ...hidden]
      .filter((file) => file.isFile())
      .map((file) => join(file.parentPath, file.name));
    expect(paths.length).toBeGreaterThan(50);
    expect(
      paths.filter((path) => /set-while-building|lake\.sqlite/.test(readFileSync(path, 'utf8'))),
    ).toEqual([]);
  });
}

for (const command of ['start', 'vercel']) {
  test(`reloading a deep link mounts the Studio (${command})`, async ({ page, start }) => {
    const site = await start({}, command, [post('a')]);
    await page.goto(`${site.url}/studio/structure/post;a`);
    await expect(page.getByTestId('field-title').getByRole('textbox')).toHaveValue('Title of a', {
      timeout: 90_000,
    });
  });
}

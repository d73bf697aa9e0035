import { keyed, page as pageDocument, paragraph } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { messages, testedLocales } from '@repo/cli/testing/languages';
import { rootDir } from '@repo/core/node';
import { localePath } from '@repo/schema';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { postPath } from '../support/blog.ts';
import { scriptsOf } from '../support/scripts.ts';

test('a post loads at most 55 kB of gzipped JavaScript, no Studio, and nothing from elsewhere', async ({
  page,
  full: site,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request));
  page.on('websocket', () => expect('a WebSocket').toBeUndefined());
  const { code, bytes } = await scriptsOf(page, site.url + postPath('one'));

  const kinds = new Set(requests.map((request) => request.resourceType()));
  expect(['document', 'stylesheet', 'font', 'image', 'script', 'other']).toEqual(
    expect.arrayContaining([...kinds]),
  );
  const ports = new Set(requests.map((request) => new URL(request.url()).port));
  expect(ports).toEqual(new Set([site.env.PORT, site.env.LAKE_PORT]));

  expect(code).not.toMatch(
    /react\.transitional|styled-components|sanity\.previewUrlSecret|visual-editing|titleField/,
  );
  test.info().annotations.push({ type: 'JavaScript', description: `${bytes} bytes` });
  expect(bytes).toBeGreaterThan(20_000);
  expect(bytes).toBeLessThanOrEqual(55_000);
});

test("a page loads a block's code only if it shows that block", async ({ page, uncached }) => {
  const fields = [keyed({ _type: 'formField', label: 'Name', kind: 'text' })];
  const link = paragraph('Write to us', {}, { _type: 'link', href: '/ask' });
  const site = await uncached([
    pageDocument('plain', { blocks: [keyed({ _type: 'richText', body: [link] })] }),
    pageDocument('ask', { blocks: [keyed({ _type: 'form', fields })] }),
  ]);
  expect((await scriptsOf(page, `${site.url}/ask`)).code).toContain('<form');
  expect((await scriptsOf(page, `${site.url}/plain`)).code).not.toContain('<form');
  await page.getByRole('link', { name: 'Write to us' }).click();
  await expect(page.getByLabel('Name')).toBeVisible();
});

test("a page loads its own language's UI strings, and no other's", async ({ page, full }) => {
  const texts = Object.values(messages).map(({ notFoundText }) => notFoundText);
  for (const locale of testedLocales) {
    const { code } = await scriptsOf(page, full.url + localePath(locale, '/search'));
    const loaded = new Set(texts.filter((text) => code.includes(text)));
    expect(loaded).toEqual(new Set([messages[locale].notFoundText]));
  }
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

import {
  keyed,
  page as pageDocument,
  paragraph,
  previewPath,
  ref,
  slug,
  write,
} from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';
import { startRelay } from '@repo/cli/testing/relay';
import { fieldsOf, membersOf, typeOf } from '@repo/site/model';
import { post, postPath } from '../support/blog.ts';

const blocksField = fieldsOf(typeOf('page')).find(({ name }) => name === 'blocks');
const blockTypes = membersOf(blocksField).map(({ name }) => name);

test('missing fields, dangling references and images with no file still render', async ({
  page,
  start,
}) => {
  const site = await start();
  const gone = ref('gone', true);
  const image = { _type: 'figure', alt: 'No file' };
  const link = { _type: 'link', label: 'Dangling', reference: gone };
  const body = [
    keyed({ _type: 'block' }),
    keyed({ _type: 'block', style: 'h2', children: [keyed({ _type: 'span' })] }),
    ...['code', 'table', 'figure', 'mystery'].map((_type) => keyed({ _type })),
    keyed({ _type: 'table', rows: [keyed({}), keyed({})] }),
    keyed({ _type: 'table', rows: null }),
    keyed({ ...image, asset: gone }),
    paragraph('Leads nowhere', {}, { _type: 'internalLink', reference: gone }),
    paragraph('Same key', { _key: 'same' }),
    paragraph('Same key', { _key: 'same' }),
  ];
  const hollow = {
    body,
    image,
    images: [keyed(image)],
    links: [keyed(link), keyed({})],
    items: [keyed({ link }), keyed({})],
  };
  await write(
    site,
    {
      _id: 'settings',
      _type: 'settings',
      homePage: gone,
      navigation: [keyed(link), keyed({})],
      footer: {},
    },
    { _id: 'nameless', _type: 'author', slug: slug('nameless') },
    { _id: 'no-slug', _type: 'post' },
    post('empty', { title: undefined }),
    post('broken', {
      body,
      mainImage: image,
      author: gone,
      categories: [keyed(gone)],
      publishedAt: 'soon',
      seo: { image },
    }),
    pageDocument('bare', { title: undefined }),
    pageDocument('hollow', {
      blocks: blockTypes.flatMap((_type) => [keyed({ _type }), keyed({ _type, ...hollow })]),
    }),
  );

  for (const path of [
    '/',
    '/bare',
    '/hollow',
    '/blog',
    '/blog/author/nameless',
    postPath('empty'),
    postPath('broken'),
  ]) {
    await visit(page, site.url + path);
    await expect(page.getByRole('heading', { level: 1 }), path).toHaveText(/\w/);
    await expect(page.locator('body')).not.toContainText(
      /undefined|null|NaN|Invalid Date|Dangling/,
      { useInnerText: true },
    );
  }
  await expect(page.getByText('Same key')).toHaveCount(2);
  await expect(page.getByText('Leads nowhere')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Leads nowhere' })).toHaveCount(0);
  for (const path of [
    '/hollow.md',
    postPath('broken.md'),
    '/rss.xml',
    '/llms.txt',
    '/sitemap.xml',
    '/share/empty.png',
    '/search?q=key',
  ]) {
    expect((await site.get(path)).status, path).toBe(200);
  }
});

test('a number or a list in the place of text takes no page or feed down', async ({ uncached }) => {
  const site = await uncached();
  for (const [id, odd] of Object.entries({ number: 2024, list: [paragraph('Rich')] })) {
    const seo = { title: odd, description: odd, canonical: odd };
    const links = [keyed({ label: odd, href: odd })];
    const blocks = [keyed({ _type: 'hero', heading: odd, text: odd, links })];
    await write(
      site,
      { _id: 'settings', _type: 'settings', siteName: odd, description: odd, navigation: links },
      post(id, { title: odd, excerpt: odd, seo }),
      pageDocument(`${id}-page`, { title: odd, seo, blocks }),
    );
    const pages = [postPath(id), `/${id}-page`].flatMap((path) => [path, `${path}.md`]);
    for (const path of [...pages, '/blog', '/rss.xml', '/llms.txt', `/share/${id}.png`]) {
      expect((await site.get(path)).status, path).toBe(200);
    }
  }
});

test('text stays text, links keep to safe schemes, and any script works in a slug', async ({
  page,
  start,
}) => {
  const site = await start();
  const title = '<img src=x onerror=alert(1)> & "🎉" </script>';
  const unsafe = [
    'javascript:alert(1)',
    ' JaVa\tScript:alert(1)',
    'data:text/html,x',
    'vbscript:x',
  ];
  const body = [
    paragraph('مرحبا بالعالم'),
    ...[1, 2].map(() => paragraph('Twice', { style: 'h2' })),
    ...unsafe.map((href) => paragraph('Unsafe', {}, { _type: 'link', href })),
    paragraph('Mail', {}, { _type: 'link', href: 'mailto:a@example.com' }),
    paragraph('Target', {}, { _type: 'internalLink', reference: ref('target') }),
    keyed({ _type: 'code', language: 'html', code: title }),
  ];
  await write(site, post('target'), post('a', { title, body, slug: slug('café-日本語') }));

  await visit(page, site.url + '/blog');
  await page.getByRole('link', { name: title }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  await expect(page.locator('pre')).toHaveText(title);
  await expect(page.getByText('مرحبا')).toHaveCSS('direction', 'rtl');
  await expect(page.locator('#twice, #twice-2')).toHaveCount(2);
  await expect(page.getByText('Unsafe')).toHaveCount(4);
  await expect(page.getByRole('main').locator('p a')).toHaveText(['Mail', 'Target']);

  await test.step('a link follows its renamed target', async () => {
    await site.client
      .patch('target')
      .set({ slug: slug('a+b&c') })
      .commit();
    await expect(async () => {
      await visit(page, page.url());
      expect(await page.getByRole('link', { name: 'Target' }).getAttribute('href')).toBe(
        postPath('a%2Bb%26c'),
      );
    }).toPass();
    await page.getByRole('link', { name: 'Target' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Title of target');
  });
});

test('an unknown block is skipped for visitors and named in preview', async ({
  page,
  uncached,
}) => {
  const site = await uncached();
  await write(
    site,
    pageDocument('a', {
      blocks: [
        keyed({ _type: 'carousel', heading: 'Retired', text: [paragraph('Retired')] }),
        keyed({ _type: 'quote', text: 'After' }),
      ],
    }),
  );
  await visit(page, `${site.url}/a`);
  await expect(page.getByRole('main')).toHaveText('Title of a After');
  for (const path of ['/a', '/a.md']) expect(await site.text(path)).not.toContain('Retired');
  await visit(page, site.url + (await previewPath(site, '/a')));
  await expect(page.getByRole('main')).toContainText(`${t.unknownBlock} carousel`);
});

test('with the CMS down, a page is a styled 503 and a feed is no empty 200', async ({
  page,
  start,
  allowedErrors,
}) => {
  const site = await start({ PUBLIC_SANITY_API_HOST: (await startRelay(() => 503)).url });
  allowedErrors.push(/status of 503/);
  expect((await page.goto(site.url + postPath('a')))?.status()).toBe(503);
  await expect(page.getByRole('heading', { name: t.failed })).toHaveCSS('font-family', /Inter/);
  for (const path of ['/sitemap.xml', '/rss.xml', '/llms.txt', '/a/b/c']) {
    const { status, headers } = await site.get(path);
    expect([status, headers.get('retry-after')], path).toEqual([503, '30']);
  }
  expect((await site.get('/robots.txt')).status).toBe(200);
  expect(site.process.output().match(/The CMS is down/g)).toHaveLength(1);
});

test('an object in the place of a title is missing everywhere, and logged once', async ({
  start,
}) => {
  const odd = { en: 'From another schema' };
  const site = await start({}, 'start', [
    { _id: 'writer', _type: 'author', slug: slug('writer'), name: odd },
    post('odd', { title: odd, excerpt: odd, author: ref('writer'), seo: { title: odd } }),
    pageDocument('list', {
      title: odd,
      blocks: [
        keyed({ _type: 'latestPosts' }),
        keyed({ _type: 'hero', heading: odd, text: [odd] }),
      ],
    }),
  ]);
  const pages = ['/list', postPath('odd'), '/search?q=odd'];
  const lists = ['/blog', '/blog/author/writer', '/rss.xml'];
  for (const path of [...pages, ...lists, '/list.md', postPath('odd.md'), '/llms.txt']) {
    const response = await site.get(path);
    expect(response.status, path).toBe(200);
    expect(await response.text(), path).not.toContain('[object Object]');
  }
  expect(site.process.output().match(/"title" of odd is not a string/g)).toHaveLength(1);
});

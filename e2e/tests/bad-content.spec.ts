import { fieldsOf, membersOf, typeOf } from '@repo/content/model';
import { image as storedImage } from '../support/assets.ts';
import {
  keyed,
  page as pageDocument,
  paragraph,
  post,
  previewPath,
  ref,
  slug,
  write,
} from '../support/documents.ts';
import { expect, test, visit } from '../support/fixtures.ts';
import { t } from '../support/languages.ts';
import { startRelay } from '../support/relay.ts';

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
    '/blog/empty',
    '/blog/broken',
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
    '/blog/broken.md',
    '/rss.xml',
    '/llms.txt',
    '/sitemap.xml',
    '/share/empty.png',
    '/search?q=key',
  ]) {
    expect((await site.get(path)).status, path).toBe(200);
  }
});

test('a number or a list in the place of text takes no page or feed down', async ({ start }) => {
  const site = await start({ PAGE_CACHE: 'off' });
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
    const pages = [`/blog/${id}`, `/${id}-page`].flatMap((path) => [path, `${path}.md`]);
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

  await visit(page, `${site.url}/blog`);
  await page.getByRole('link', { name: title }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  await expect(page.locator('pre')).toHaveText(title);
  await expect(page.getByText('مرحبا')).toHaveCSS('direction', 'rtl');
  await expect(page.locator('#twice, #twice-2')).toHaveCount(2);
  await expect(page.getByText('Unsafe')).toHaveCount(4);
  await expect(page.getByRole('article').locator('p a')).toHaveText(['Mail', 'Target']);

  await test.step('a link follows its renamed target', async () => {
    await site.client
      .patch('target')
      .set({ slug: slug('a+b&c') })
      .commit();
    await expect(async () => {
      await page.reload();
      expect(await page.getByRole('link', { name: 'Target' }).getAttribute('href')).toBe(
        '/blog/a%2Bb%26c',
      );
    }).toPass();
    await page.getByRole('link', { name: 'Target' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Title of target');
  });
});

test('an unknown block is skipped for visitors and named in preview', async ({ page, start }) => {
  const site = await start();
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

test('posts with the same date page in a stable order, and crop and hotspot are honoured', async ({
  page,
  start,
}) => {
  const site = await start();
  const mainImage = {
    ...storedImage,
    _type: 'figure',
    crop: { left: 0.5, right: 0, top: 0, bottom: 0 },
    hotspot: { x: 0.75, y: 0.95, width: 0.1, height: 0.1 },
  };
  const ids = [...'hdkafbjclegi'];
  await write(
    site,
    ...ids.map((id) => post(id, { title: id, mainImage, publishedAt: '2030-01-01T00:00:00Z' })),
  );

  for (const [path, titles] of [
    ['/blog', 'abcdef'],
    ['/blog/page/2', 'ghijkl'],
  ]) {
    await page.goto(site.url + path);
    await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText([...titles]);
  }
  // The right half of 1536 by 1024, cut to 3:2 at its bottom.
  await expect(page.locator('img').first()).toHaveAttribute('src', /rect=768,512,768,512/);
});

test('with the CMS down, a page is a styled 503 and a feed is no empty 200', async ({
  page,
  start,
  allowedErrors,
}) => {
  const site = await start({ PUBLIC_SANITY_API_HOST: (await startRelay(() => 503)).url });
  allowedErrors.push(/status of 503/);
  expect((await page.goto(`${site.url}/blog/a`))?.status()).toBe(503);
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
  const pages = ['/list', '/blog', '/blog/odd', '/blog/author/writer', '/search?q=odd'];
  for (const path of [...pages, '/list.md', '/blog/odd.md', '/rss.xml', '/llms.txt']) {
    const response = await site.get(path);
    expect(response.status, path).toBe(200);
    expect(await response.text(), path).not.toContain('[object Object]');
  }
  expect(site.process.output().match(/"title" of odd is not a string/g)).toHaveLength(1);
});

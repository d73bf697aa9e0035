import sharp from 'sharp';
import { beforeEach, expect, test, vi } from 'vitest';
import { wxr, wxrMeta } from './test-export.ts';
import { emptySite, mediaServer } from './test-setup.ts';

vi.mock('@repo/site', async () => (await import('./test-site.ts')).testSite());

let client, visitor, run, redirects;
beforeEach(async () => void ({ client, visitor, run, redirects } = await emptySite()));

const news = '<category domain="category" nicename="news">News &amp;amp; views</category>';

test('a classic post arrives with its paragraphs, author, categories, date and old addresses', async () => {
  const extra = `${news}<excerpt:encoded>Short</excerpt:encoded>${wxrMeta('_wp_old_slug', 'first')}`;
  await run(wxr([{ id: 1, title: 'A <em>b</em> &amp; c', content: 'One\n\nTwo', extra }]));
  const query = `*[_type == "post"]{ title, excerpt, publishedAt, "author": author->name,
    "categories": categories[]->title, "texts": body[]{ "text": children[0].text }.text }`;
  expect(await visitor.fetch(query)).toEqual([
    {
      title: 'A b & c',
      excerpt: 'Short',
      publishedAt: '2020-05-04T10:00:00.000Z',
      author: 'News Desk',
      categories: ['News & views'],
      texts: ['One', 'Two'],
    },
  ]);
  expect(await redirects()).toMatchObject({
    '/2020/05/post-1': '/blog/post-1',
    '/2020/05/first': '/blog/post-1',
    '/category/news': '/blog/category/news',
    '/author/editor': '/blog/author/news-desk',
  });
});

test('public content never gets an id with a dot', async () => {
  await run(
    wxr([{ id: 1, slug: 'v1.2', extra: news.replace('news', 'node.js') }]).replaceAll(
      'editor',
      'a.b',
    ),
  );
  const ids = await client.fetch('*._id');
  expect(await client.fetch('count(*[_type != "redirect"])')).toBe(3);
  expect(ids.filter((id) => id.includes('.'))).toEqual([]);
});

test('what is not public in WordPress is a draft, with its redirect and its category', async () => {
  const hidden = ['draft', 'future', 'private', 'pending', 'from-a-plugin'].map((status, id) => ({
    id,
    status,
    extra: news,
  }));
  const locked = { id: 8, extra: '<wp:post_password>open-sesame</wp:post_password>' };
  const report = await run(wxr([...hidden, locked, { id: 9, status: 'trash' }]));
  expect(await visitor.fetch('*')).toEqual([]);
  expect(await client.fetch('count(*[_type == "post"])')).toBe(6);
  expect(JSON.stringify(await client.fetch('*'))).not.toContain('open-sesame');
  expect(report).toMatch(/trash.*\n +post Post 9/);
});

test('links become references, which are strong once their target is public', async () => {
  const hrefs = [
    'http://www.old.example/2020/05/post-300',
    '/?p=2',
    '/tag/x/',
    'https://else.example/?p=2',
    'javascript:go()',
  ];
  const content = hrefs.map((href) => `<a href="${href}">link</a>`).join(' ');
  // Enough posts for the first link's target to be in a later batch.
  const others = Array.from({ length: 298 }, (_, index) => ({ id: index + 3 }));
  const report = await run(wxr([{ id: 1, content }, { id: 2, status: 'draft' }, ...others]));
  const query = `*[slug.current == "post-1"][0].body[0].markDefs[]{ href, "to": reference->title, "weak": reference._weak }`;
  expect(await visitor.fetch(query)).toEqual([
    { href: null, to: 'Post 300', weak: null },
    { href: null, to: null, weak: true },
    { href: '/tag/x/', to: null, weak: null },
    { href: 'https://else.example/?p=2', to: null, weak: null },
  ]);
  expect(report).toContain('/blog/post-1: javascript:go()');
});

test('every page gets a valid slug of its own, and keeps its address where it can', async () => {
  await client.create({ _id: 'ours', _type: 'page', slug: { current: 'contact' } });
  const page = (id, slug, link = `/${slug}/`) => ({ id, type: 'page', slug, link });
  const report = await run(
    wxr([
      page(1, 'team', '/about/team/'),
      page(2, 'team'),
      page(3, 'search'),
      page(4, 'contact'),
      page(5, 'caf%c3%a9'),
      { ...page(6, '', '/?page_id=6'), title: '' },
    ]),
  );
  expect(
    await visitor.fetch('*[_type == "page" && defined(title)] | order(title).slug.current'),
  ).toEqual(['about/team', 'team', 'search-2', 'contact-2', 'café', 'untitled']);
  expect(await redirects()).toMatchObject({ '/?page_id=6': '/untitled' });
  expect(report).toMatch(/already uses the old URL \(2\)\n.*\/search\n.*\/contact/);
});

test('a second run adds only what is new, and overwrites edits only when told to', async () => {
  await client.create({ _id: 'ours', _type: 'category', title: 'Ours', slug: { current: 'news' } });
  const titles = () => client.fetch('*[_type in ["post", "category"]] | order(title).title');
  await run(
    wxr([
      { id: 1, extra: news },
      { id: 2, status: 'draft' },
    ]),
  );
  await client.patch({ query: '*[title == "Post 1"]' }).set({ title: 'Edited' }).commit();

  const later = wxr([{ id: 1, extra: news }, { id: 2 }, { id: 3 }]);
  await run(later);
  expect(await titles()).toEqual(['Edited', 'Ours', 'Post 2', 'Post 3']);
  await run(later, { replace: true });
  expect(await titles()).toEqual(['Ours', 'Post 1', 'Post 2', 'Post 3']);
  expect(await visitor.fetch('count(*[_type == "post"])')).toBe(3);
  expect(await run(wxr([{ id: 1, status: 'private' }]))).toMatch(
    /not public in WordPress.*\n.*post-1/,
  );
});

test('a dry run reports the same and writes nothing, and neither does a truncated file', async () => {
  const xml = wxr(Array.from({ length: 300 }, (_, id) => ({ id })));
  const planned = await run(xml, { dryRun: true });
  await expect(run(xml.slice(0, -30))).rejects.toThrow(
    /line \d+.*cut short.*\nNothing was written/,
  );
  expect(await client.fetch('count(*)')).toBe(0);
  expect(await run(xml)).toBe(planned);
});

test('images are copied once each, and one that fails is reported and linked', async () => {
  const png = await sharp({ create: { width: 4, height: 2, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  const asked = [];
  const host = await mediaServer(({ url }, response) => {
    asked.push(url);
    response.writeHead(url === '/gone.png' ? 404 : 200).end(url === '/a.png' ? png : 'Log in');
  });
  const content = ['a-2x1', 'gone', 'page']
    .map((name) => `<img src="${host}/${name}.png" alt="${name}">`)
    .join('');
  const xml = wxr([
    { id: 1, content, extra: wxrMeta('_thumbnail_id', 2) },
    { id: 2, type: 'attachment', extra: `<wp:attachment_url>${host}/a.png</wp:attachment_url>` },
  ]);

  await run(xml, { skipMedia: false, dryRun: true });
  await run(xml);
  expect(asked).toEqual([]);

  const report = await run(xml, { skipMedia: false, replace: true });
  expect(asked).toEqual(['/a.png', '/gone.png', '/page.png']);
  const post = await visitor.fetch('*[_type == "post"][0]');
  expect(post.mainImage.asset._ref).toMatch(/^image-.*-4x2-png$/);
  expect(post.body).toMatchObject([
    { _type: 'figure', alt: 'a-2x1', asset: post.mainImage.asset },
    { children: [{ text: 'gone' }], markDefs: [{ href: `${host}/gone.png` }] },
    { children: [{ text: 'page' }] },
  ]);
  expect(report).toMatch(/not copied \(2\)\n.*gone.png \(status 404\)\n.*page.png/);
});

test('a reference to a category that is only a draft names its type', async () => {
  const slug = { current: 'news' };
  await client.create({ _id: 'drafts.1f0c-77aa', _type: 'category', title: 'Ours', slug });
  await run(wxr([{ id: 1, status: 'draft', extra: news }]));
  expect(await client.fetch('*[_type == "post"][0].categories[0]')).toMatchObject({
    _ref: '1f0c-77aa',
    _strengthenOnPublish: { type: 'category' },
  });
});

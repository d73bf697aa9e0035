// The site keeps its paths, its menu, its front page and its old addresses.
import { defaultLocale, pathOf, settingsId } from '@repo/site';
import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { wxr, wxrMeta, wxrTerm } from './test-export.ts';
import { emptySite } from './test-setup.ts';

vi.mock('@repo/site', async () => (await import('./test-site.ts')).testSite());

let client, visitor, run, redirects;
beforeEach(async () => void ({ client, visitor, run, redirects } = await emptySite()));

const _id = settingsId(defaultLocale);
const page = (id, link, parent = 0, slug = link.split('/').at(-2)) => ({
  id,
  type: 'page',
  slug,
  link,
  extra: `<wp:post_parent>${parent}</wp:post_parent>`,
});
const slugs = () => visitor.fetch('*[_type == "page"] | order(title).slug.current');

function menuItem(id, { menu = 'Main', title = '', ...meta }) {
  const fields = Object.entries({ type: meta.object_id ? 'post_type' : 'custom', ...meta });
  const extra = `<wp:menu_order>${id}</wp:menu_order>${wxrTerm('nav_menu', 'menu', menu)}
    ${fields.map(([key, value]) => wxrMeta(`_menu_item_${key}`, value)).join('')}`;
  return { id, type: 'nav_menu_item', title, extra };
}
async function navigation() {
  const link = 'label, "to": coalesce(reference->slug.current, href)';
  const query = `*[_id == $_id][0].navigation[]{ ${link}, links[]{ ${link} } }`;
  const outline = ({ label, to, links }) =>
    links ? [label, links.map(outline)] : `${label} ${to}`;
  return (await visitor.fetch(query, { _id }))?.map(outline);
}

test('child pages keep their paths, and move with a parent whose slug is reserved', async () => {
  await run(
    wxr([
      page(1, '/services/repairs/bikes/', 2),
      page(2, '/services/repairs/', 3),
      page(3, '/services/'),
      page(4, '/?page_id=4', 3, 'prices'),
      page(5, '/api/'),
      page(6, '/api/keys/', 5),
    ]),
  );
  expect(await slugs()).toEqual([
    'services/repairs/bikes',
    'services/repairs',
    'services',
    'services/prices',
    'api-2',
    'api-2/keys',
  ]);
  expect(Object.keys(await redirects()).filter((from) => from.includes('services'))).toEqual([]);
});

test('the main menu becomes the navigation, without what is not public', async () => {
  const report = await run(
    wxr(
      [
        page(1, '/about/'),
        { ...page(2, '/plans/'), status: 'draft' },
        { id: 3, extra: wxrTerm('category', 'news', 'News') },
        menuItem(15, { title: 'Shop', url: 'https://shop.example/' }),
        menuItem(10, { object_id: 1 }),
        menuItem(11, { type: 'taxonomy', object_id: 7, menu_item_parent: 10 }),
        menuItem(12, { title: 'Deep', url: '/2020/05/post-3/', menu_item_parent: 11 }),
        menuItem(13, { object_id: 2 }),
        menuItem(16, { title: 'More', url: '#' }),
        menuItem(17, { title: 'Mail', url: 'mailto:a@old.example', menu_item_parent: 16 }),
        menuItem(18, { menu: 'Links', object_id: 1 }),
      ],
      '<wp:category><wp:term_id>7</wp:term_id><wp:category_nicename>news</wp:category_nicename></wp:category>',
    ),
  );
  expect(await navigation()).toEqual([
    ['Post 1', ['Post 1 about', 'news news', 'Deep post-3']],
    'Shop https://shop.example/',
    ['More', ['Mail mailto:a@old.example']],
  ]);
  expect(report).toMatch(/menus.*\n +Links[^]*nothing public here.*\n +Post 2/);
});

test("a block theme's menu becomes the navigation", async () => {
  const content = `<!-- wp:navigation-submenu {"label":"Us","url":"#"} -->
    <!-- wp:navigation-link {"label":"About","kind":"post-type","id":1} /-->
    <!-- /wp:navigation-submenu --><!-- wp:home-link {"label":"Start"} /-->`;
  await run(wxr([page(1, '/about/'), { id: 2, type: 'wp_navigation', content }]));
  expect(await navigation()).toEqual([['Us', ['About about']], 'Start /']);
});

test('where no menu is clearly the main one, none is taken until it is named', async () => {
  const xml = wxr(['Red', 'Blue'].map((menu, id) => menuItem(id, { menu, title: menu, url: '/' })));
  await expect(run(xml, { menu: 'Green' })).rejects.toThrow(/no menu "Green".*Red, Blue/);
  expect(await run(xml)).toContain('--menu NAME');
  expect(await navigation()).toBeUndefined();
  await run(xml, { menu: 'blue' });
  expect(await navigation()).toEqual(['Blue /']);
});

test('the front page becomes the home page, and settings that are filled in stay', async () => {
  const ours = { _type: 'settings', navigation: [{ _key: 'a', label: 'Ours', href: '/' }] };
  for (const id of [_id, `drafts.${_id}`]) await client.create({ _id: id, ...ours });
  const xml = wxr([page(1, '/', 0, 'start'), menuItem(2, { object_id: 1 })], '<title>Old</title>');
  expect(await run(xml, { replace: true })).toMatch(/already filled in.*\n +navigation/);
  const query = '*[_type == "settings"]{ siteName, navigation, "home": homePage->slug.current }';
  const filled = { siteName: 'Old', navigation: ours.navigation, home: 'start' };
  expect(await client.fetch(query)).toEqual([filled, filled]);
});

test('tags are kept as categories on request, and join a category of the same slug', async () => {
  const tags = wxrTerm('post_tag', 'rye') + wxrTerm('post_tag', 'news');
  await run(wxr([{ id: 1, extra: wxrTerm('category', 'news') + tags }]), { tags: true });
  const query = '*[_type == "post"][0].categories[]->title';
  expect(await visitor.fetch(query)).toEqual(['news', 'rye']);
  expect(await redirects()).toMatchObject({
    '/tag/rye': '/blog/category/rye',
    '/tag/news': '/blog/category/news',
  });
});

test('old feeds, archives and query strings get redirects', async () => {
  const extra = wxrTerm('category', 'news') + wxrTerm('post_tag', 'rye');
  const posts = [1, 2].map((id) => ({ id, extra, link: `/log/post-${id}/` }));
  await run(wxr([...posts, page(3, '/about/'), { id: 4, status: 'draft' }]));
  const all = await redirects();
  const sentTo = (path) => Object.keys(all).filter((from) => all[from] === path);
  const feeds = ['/feed/*', '/?feed=*', '/category/news/feed/*', '/tag/rye/feed/*'];
  expect(sentTo('/rss.xml')).toEqual(expect.arrayContaining(feeds));
  const lists = ['/page/*', '/tag/*', '/2020', '/2020/05', '/2020/page/*', '/log/2020/05'];
  expect(sentTo('/blog')).toEqual(expect.arrayContaining(lists));
  expect(all).toMatchObject({
    '/log/category/news': '/blog/category/news',
    '/category/news/page/*': '/blog/category/news',
    '/?p=1': '/blog/post-1',
    '/?page_id=3': '/about',
    '/?s=*': '/search?q=*',
  });
  expect(all['/?p=4']).toBeUndefined();
});

test.each([false, true])(
  'an import from when pages were not nested runs again, with replace: %s',
  async (replace) => {
    // What the importer of commit 792e56b wrote for this export.
    const read = (name) => readFileSync(new URL(`test-files/${name}`, import.meta.url), 'utf8');
    const stored = read('documents.ndjson').trim().split('\n').map(JSON.parse);
    await client.mutate(stored.map((create) => ({ create })));
    const addresses = async () => {
      const documents = await client.fetch('*[defined(slug)]');
      return documents.map((each) => `${each._id} ${pathOf(each)}`);
    };
    const [before, moved] = [await addresses(), await redirects()];
    expect(moved['/about/team']).toBe('/team-2');

    await run(read('export.xml'), { replace });
    expect(await addresses()).toEqual(before);
    expect(await redirects()).toMatchObject({ ...moved, '/?page_id=3': '/team-2' });
    const froms = await client.fetch('*[_type == "redirect"].from');
    expect(froms).toEqual([...new Set(froms)]);
  },
);

test('a family of pages stays together when its parent has to be renamed', async () => {
  for (const current of ['about', 'about-2', 'about/team']) {
    await client.create({ _type: 'page', title: 'Z', slug: { current } });
  }
  const family = [
    page(1, '/about/team/ada/', 2),
    page(2, '/about/team/', 3),
    page(3, '/about/'),
    page(4, '/about/missing/deep/', 99),
  ];
  const report = await run(wxr(family));
  await run(wxr([...family, page(5, '/about/later/', 3)]));
  expect((await slugs()).slice(0, 5)).toEqual([
    'about-3/team/ada',
    'about-3/team',
    'about-3',
    'about-3/missing/deep',
    'about-3/later',
  ]);
  expect(await redirects()).toMatchObject({ '/about/team/ada': '/about-3/team/ada' });
  expect(report).toMatch(/Renamed.*\(1\)\n +\/about-3: about\n[^]*Moved with.*\(3\)/);
});

test('of two parents with one slug, a child follows its own', async () => {
  const draft = (id, parent, slug) => ({
    ...page(id, `/?page_id=${id}`, parent, slug),
    status: 'draft',
  });
  await run(wxr([draft(1, 0, 'a'), draft(2, 1, 'b'), page(3, '/a/'), page(4, '/a/b/', 3)]));
  const all = await client.fetch('*[_type == "page"] | order(title).slug.current');
  expect(all).toEqual(['a-2', 'a-2/b', 'a', 'a/b']);
});

test("an editor's redirect is never taken over in silence, however it is spelled", async () => {
  for (const from of ['/Offers/', 'https://site.example/2020/05/POST-2']) {
    await client.create({ _type: 'redirect', from, to: '/ours' });
  }
  const report = await run(wxr([page(1, '/offers/'), { id: 2 }]));
  expect(report).toMatch(/Takes over the URL of a redirect.*\(1\)\n +\/offers/);
  expect(report).toMatch(/already uses the old URL.*\n.*2020\/05\/post-2/);
  expect(await redirects()).not.toHaveProperty(['/2020/05/post-2']);
});

test("a permalink with a query gets a redirect, and so do the queries in WordPress's own folder", async () => {
  const items = [
    { id: 101, link: '/journal/?p=101' },
    { id: 2, link: '/journal/index.php?story=2' },
  ];
  const report = await run(wxr(items).replace('old.example</link>', 'old.example/journal</link>'));
  expect(await redirects()).toMatchObject({
    '/journal?p=101': '/blog/post-101',
    '/journal?p=2': '/blog/post-2',
    '/journal/index.php?story=2': '/blog/post-2',
    '/journal?s=*': '/search?q=*',
  });
  expect(report.match(/No redirect.*\n.*/g)).toEqual([expect.stringMatching(/Vercel[^]*"story"/)]);
});

const inLanguage = (tag) =>
  wxr(
    [{ id: 1, extra: wxrTerm('category', 'news') }, page(2, '/about/')],
    `<title>Alt</title><language>${tag}</language>`,
  );
const languages = () => client.fetch('*[_type in ["post", "page"]].language');

test("the export's language is kept where the site has it", async () => {
  expect(await run(inLanguage('de-DE'))).toContain('de-DE became de');
  expect(await languages()).toEqual(['de', 'de']);
  expect(await client.fetch('*[_type == "settings"]._id')).toEqual([settingsId('de')]);
  expect(await redirects()).toMatchObject({
    '/about': '/de/about',
    '/?p=1': '/de/blog/post-1',
    '/category/news': '/de/blog/category/news',
    '/2020/05': '/de/blog',
    '/?s=*': '/de/search?q=*',
    '/feed/*': '/de/rss.xml',
  });
});

test.each([
  ['en-GB', undefined, undefined],
  ['fr-FR', undefined, 'fr-FR became en'],
  ['de_CH', 'en', undefined],
])(
  'an export in %s, with --language %s, is in the default language',
  async (tag, language, line) => {
    expect(/\S+ became \w+/.exec(await run(inLanguage(tag), { language }))?.[0]).toBe(line);
    expect(await languages()).toEqual([null, null]);
  },
);

test('a later run keeps the language of the first, and an unknown one is refused', async () => {
  await expect(run(inLanguage('de'), { language: 'xx' })).rejects.toThrow('It has: en, de');
  await run(inLanguage('en'));
  const before = await redirects();
  expect(await run(inLanguage('de'), { replace: true })).toContain('as in an earlier import');
  expect([await languages(), await redirects()]).toEqual([[null, null], before]);
});

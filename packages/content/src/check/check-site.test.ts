import { describe, expect, test } from 'vitest';
import { checkSite } from './check-site.ts';
import { keyOf } from './fine.ts';

const siteUrl = 'https://tools.example';
const ref = (_ref, _weak?) => ({ _type: 'reference', _ref, _weak });
const image = (alt?) => ({ _type: 'figure', asset: ref('image-a-1x1-png'), alt });
const guide = (_id, fields?) => ({
  _id,
  _type: 'guide',
  title: `Title ${_id}`,
  slug: { current: _id },
  seo: { description: `About ${_id}` },
  ...fields,
});
const linking = (href, more?) => ({
  blocks: [
    {
      _type: 'compare',
      _key: 'b',
      steps: [{ _type: 'step', _key: 's', go: { label: 'Go', href } }],
      ...more,
    },
  ],
});
const redirect = (from, to) => ({ _id: from, _type: 'redirect', from, to });
const group = (...ids) => ({
  _id: `group-${ids[0]}`,
  _type: 'translation.metadata',
  translations: ids.map((id) => ({ value: ref(id, true) })),
});

async function found(name, published, more?) {
  const all = await checkSite({ siteUrl, published, unpublished: [], hidden: [], ...more });
  return all.filter(({ check }) => check === name);
}
const problems = async (...args) =>
  (await found(...args)).map(({ document, problem }) => `${document._id} ${problem}`);

describe('links', () => {
  const others = [
    guide('b'),
    guide('é'),
    redirect('/guides/old', '/guides/b'),
    redirect('/guides/dead', '/guides/x'),
  ];
  const more = { unpublished: [guide('draft')], hidden: [guide('sold')] };

  test.each([
    ['/guides/b', undefined],
    ['/guides/b/?q=1#top', undefined],
    ['/guides/b.md', undefined],
    ['/guides/B', undefined],
    ['/guides/%C3%A9', undefined],
    ['guides/é', undefined],
    ['/guides/old', undefined],
    ['/guides/manual.pdf', undefined],
    ['/sv', undefined],
    ['#top', undefined],
    ['/a/route/of/its/own', undefined],
    ['https://elsewhere.example/guides/x', undefined],
    ['mailto:a@tools.example', undefined],
    ['/guides/x', 'missing'],
    ['/sv/guides/b', 'missing'],
    ['tools.example/guides/x', 'missing'],
    ['/guides/dead', 'missing'],
    ['/guides/draft', 'unpublished'],
    ['/guides/sold', 'unpublished'],
    [undefined, 'empty'],
  ])('to %s: %s', async (href, problem) => {
    const result = await problems('links', [guide('a', linking(href)), ...others], more);
    expect(result).toEqual(problem ? [`a ${problem}`] : []);
  });

  test.each([
    [ref('b'), []],
    [ref('gone', true), ['a deleted']],
    [ref('draft', true), ['a unpublished']],
    [ref('sold'), ['a unpublished']],
    [ref('no-slug'), ['a unpublished']],
  ])('by the reference %j', async (next, expected) => {
    const published = [guide('a', { next }), guide('b'), guide('no-slug', { slug: undefined })];
    expect(await problems('links', published, more)).toEqual(expected);
  });

  test('name their field, and do not count in a hidden block', async () => {
    const hidden = guide('b', linking('/guides/x', { blockOptions: { hidden: true } }));
    expect(await found('links', [guide('a', linking('/guides/x')), hidden])).toMatchObject([
      { path: 'blocks[_key=="b"].steps[_key=="s"].go.href', detail: '/guides/x' },
    ]);
  });
});

test('an image that a page shows needs alternative text', async () => {
  const story = [image('A saw'), image(' '), { _type: 'figure' }];
  const result = await found('images', [guide('a', { story, seo: { image: image() } })]);
  expect(result.map(({ path }) => path)).toEqual(['story[1].alt']);
});

test('an image needs none of its own if it is decorative, or has one in Media', async () => {
  const other = { ...image(), asset: ref('image-b-1x1-png') };
  const story = [image(), { ...other, decorative: true }, other, image('')];
  const result = await found('images', [guide('a', { story })], { described: ['image-a-1x1-png'] });
  expect(result.map(({ path }) => path)).toEqual(['story[2].alt', 'story[3].alt']);
});

test('a mark of fine lasts until the image, or the source of the translation, changes', async () => {
  async function keysWith({ asset = 'a', source = 5, own = 1, title = 'Saws' }) {
    const at = (day) => `2026-01-0${day}T00:00:00Z`;
    const story = [{ ...image(), asset: ref(asset) }];
    const published = [
      guide('a', { _updatedAt: at(source) }),
      guide('sv', { _updatedAt: at(own), language: 'sv', title, story }),
      group('a', 'sv'),
    ];
    const all = [
      ...(await found('images', published)),
      ...(await found('translations', published)),
    ];
    return all.map(keyOf);
  }
  const [picture, older] = await keysWith({});
  expect(await keysWith({ own: 2, title: 'Sågar' })).toEqual([picture, older]);
  expect(await keysWith({ asset: 'b' })).toEqual([expect.not.stringContaining(picture), older]);
  expect(await keysWith({ source: 6 })).toEqual([picture, expect.not.stringContaining(older)]);
});

test('titles and descriptions count as search engines get them, in each language', async () => {
  const words = { _type: 'block', children: [{ _type: 'span', text: 'Shared words' }] };
  const result = await found('metadata', [
    guide('a', { title: 'Saws' }),
    guide('b', { seo: { title: ' saws', description: 'About a' } }),
    guide('swedish', { title: 'Saws', language: 'sv' }),
    guide('unlisted', { title: 'Saws', seo: { noIndex: true } }),
    guide('bare', { title: ' ', seo: undefined }),
    guide('derived', { seo: undefined, part: ref('part') }),
    guide('shared', { seo: undefined, part: ref('section') }),
    { _id: 'part', _type: 'part', about: 'About the part' },
    { _id: 'section', _type: 'tool', blocks: [{ _type: 'compare', steps: [{ how: [words] }] }] },
  ]);
  expect(result.map(({ document, problem, path }) => [document._id, problem, path])).toEqual([
    ['a', 'sameTitle', 'title'],
    ['b', 'sameTitle', 'seo.title'],
    ['bare', 'noTitle', 'title'],
    ['a', 'sameDescription', 'seo.description'],
    ['b', 'sameDescription', 'seo.description'],
    ['bare', 'noDescription', 'seo.description'],
    ['derived', 'noDescription', 'seo.description'],
  ]);
});

test('a canonical URL excuses a page only if it is another', async () => {
  const seo = (canonical) => ({ seo: { canonical } });
  const pages = [
    guide('own', seo(`${siteUrl}/guides/own`)),
    guide('copy', seo('https://a.example')),
  ];
  expect(await problems('metadata', pages)).toEqual(['own noDescription']);
});

test('a page is linked by a reference or a URL, but not by itself or a translation', async () => {
  const result = await problems('orphans', [
    { _id: 'shop-fi', _type: 'shop', front: ref('home') },
    guide('home', { next: ref('referred'), ...linking('/guides/old') }),
    redirect('/guides/old', '/guides/typed'),
    guide('referred'),
    guide('typed'),
    guide('alone', { next: ref('alone') }),
    guide('thanks', { seo: { noIndex: true } }),
    group('alone', 'home'),
  ]);
  expect(result).toEqual(['alone unlinked']);
});

test('a redirect must end at a page, unless a page beats it', async () => {
  const result = await problems('redirects', [
    guide('a'),
    redirect('/guides/good', '/guides/chain'),
    redirect('/guides/chain', `${siteUrl}/guides/a`),
    redirect('/guides/away', 'https://elsewhere.example/x'),
    redirect('/guides/a', '/guides/x'),
    redirect('/news/*', '/guides/*'),
    redirect('/old', '/guides/x'),
    redirect('/docs/*', '/guides/x'),
    redirect('/ping', '/pong'),
    redirect('/pong', '/ping'),
    redirect('/blank', undefined),
  ]);
  expect(result).toEqual([
    '/old missing',
    '/docs/* missing',
    '/ping loop',
    '/pong loop',
    '/blank empty',
  ]);
});

test('a translation can be missing, unpublished or older than its source', async () => {
  const at = (day, language?) => ({ _updatedAt: `2026-01-0${day}T00:00:00Z`, language });
  const published = [
    ...[guide('fresh', at(2)), guide('fresh-sv', at(2, 'sv')), group('fresh', 'fresh-sv')],
    ...[guide('stale', at(2)), guide('stale-sv', at(1, 'sv')), group('stale', 'stale-sv')],
    ...[guide('waits'), group('waits', 'waits-sv')],
    ...[guide('deleted'), group('deleted', 'gone')],
    guide('only-sv', { language: 'sv' }),
  ];
  const unpublished = [
    guide('waits-sv', { language: 'sv' }),
    guide('fresh-sv', { language: 'sv' }),
  ];
  expect(await problems('translations', published, { unpublished })).toEqual([
    'stale-sv older',
    'waits-sv unpublished',
    'deleted missing',
    'only-sv missing',
  ]);
});

test.each([null, 3, 'text', [null, 3, [], {}], { _ref: 3 }])(
  'any field may hold %j',
  async (value) => {
    const names = [
      'title',
      'slug',
      'story',
      'blocks',
      'next',
      'part',
      'seo',
      'language',
      'translations',
      'from',
      'to',
    ];
    const published = ['guide', 'redirect', 'translation.metadata', 'unknown'].flatMap((_type) =>
      names.map((name) => guide(`${_type}-${name}`, { _type, [name]: value })),
    );
    expect(await problems('links', [...published, guide('a', linking('/guides/x'))])).toContain(
      'a missing',
    );
  },
);

test('a link with a query is followed through the redirect that matches it', async () => {
  const moved = [redirect('/guides/x?id=1', '/guides/b'), redirect('/?p=2', '/guides/gone')];
  const links = [
    guide('b'),
    guide('fine', linking('/guides/x?id=1')),
    guide('dead', linking('/?p=2')),
  ];
  expect(await problems('links', [...moved, ...links])).toEqual(['dead missing']);
  expect(await problems('redirects', [...moved, ...links])).toEqual(['/?p=2 missing']);
});

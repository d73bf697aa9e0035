import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { modelFiles } from './model-files.ts';

const home = { settings: 'settings', field: 'homePage', type: 'page' };
const field = (name, type, more) => ({ name, type, ...more });
const list = (name, ...of) => field(name, 'array', { of });
const to = (...types) => ({ to: types.map((type) => ({ type })) });
const address = [field('slug', 'slug'), field('language', 'string')];

const definitions = [
  field('picture', 'image', { fields: [field('alt', 'string'), field('decorative', 'boolean')] }),
  field('link', 'object', {
    fields: [field('reference', 'reference', { ...to('tool'), options: { link: true } })],
  }),
  list('prose', { type: 'block' }, { type: 'picture' }, { type: 'fold' }, { type: 'tool' }),
  field('fold', 'object', { fields: [field('inside', 'prose')] }),
  field('maker', 'document', { fields: [field('name', 'string'), field('phone', 'string')] }),
  field('part', 'document', {
    fields: [
      field('title', 'string'),
      field('photo', 'picture'),
      field('next', 'reference', { ...to('part'), options: { embed: true } }),
    ],
  }),
  field('tool', 'document', {
    fields: [
      field('label', 'string'),
      ...address,
      field('before', 'picture'),
      field('plain', 'image'),
      field('manual', 'file'),
      field('cost', 'number', { options: { fetch: false } }),
      list('others', { type: 'reference', ...to('tool', 'maker') }),
      list(
        'steps',
        field('step', 'object', { fields: [field('how', 'prose'), field('go', 'link')] }),
      ),
      field('part', 'reference', { ...to('part'), options: { embed: true } }),
    ],
  }),
];
const routes = { tool: { base: '/tools', translated: true } };
const generate = (more) =>
  modelFiles({ definitions, routes, home, inLocale: 'true', localeIds: ['en'], ...more });

const ref = (_ref) => ({ _type: 'reference', _ref });
const picture = { _type: 'picture', alt: 'Alt', asset: ref('image') };
const readyPicture = { alt: 'Alt', asset: { _id: 'image', metadata: { lqip: 'data:' } } };
const others = [
  { _id: 'image', altText: 'From Media', metadata: { lqip: 'data:' } },
  { _id: 'file', url: 'https://a/b.pdf', originalFilename: 'b.pdf', size: 7, extension: 'pdf' },
  { _id: 'saw', _type: 'tool', label: 'Saw', slug: { current: 'saw' } },
  { _id: 'acme', _type: 'maker', name: 'Acme', phone: '1' },
  { _id: 'blade', _type: 'part', title: 'Blade', photo: picture, next: ref('tooth') },
  { _id: 'tooth', _type: 'part', title: 'Tooth', photo: picture },
];

async function fetchTool(fields) {
  const [, projection] = /toolFields = `(.*)`/.exec(generate().groq);
  const dataset = [{ _id: 'a', _type: 'tool', ...fields }, ...others];
  return (await evaluate(parse(`*[_id == "a"][0]{ ${projection} }`), { dataset })).get();
}

test('images, links and rich text arrive ready under any name and at any depth', async () => {
  const how = [{ _type: 'fold', inside: [picture] }];
  const steps = [{ _key: '1', how, go: { reference: ref('saw') } }];
  expect(await fetchTool({ before: picture, steps })).toMatchObject({
    before: readyPicture,
    steps: [{ how: [{ inside: [readyPicture] }], go: { target: { _type: 'tool', slug: 'saw' } } }],
  });
});

test.each([
  ['before', { alt: 'Own' }, 'Own'],
  ['before', {}, 'From Media'],
  ['before', { decorative: false }, 'From Media'],
  ['before', { decorative: true }, null],
  ['before', { alt: '' }, ''],
  ['plain', {}, 'From Media'],
])('the alternative text of %s with %j is %j', async (name, fields, alt) => {
  const tool = await fetchTool({ [name]: { asset: ref('image'), ...fields } });
  expect(tool[name].alt).toBe(alt);
});

test('a file has its URL, name and size, and a field that is not fetched is null', async () => {
  expect(await fetchTool({ manual: { asset: ref('file') }, cost: 5 })).toMatchObject({
    manual: { url: 'https://a/b.pdf', name: 'b.pdf', size: 7 },
    cost: null,
  });
});

test('a reference is flat, has four fields if its type has no route, and is null if it dangles', async () => {
  const { others } = await fetchTool({ others: ['saw', 'acme', 'gone'].map(ref) });
  const page = { slug: 'saw', language: null, isHome: false, excerpt: null, mainImage: null };
  expect(others).toEqual([
    { _ref: 'saw', _id: 'saw', _type: 'tool', title: 'Saw', ...page },
    { _ref: 'acme', _id: 'acme', _type: 'maker', title: 'Acme' },
    null,
  ]);
});

test('an embedded reference is its whole target, one level deep', async () => {
  const { part } = await fetchTool({ part: ref('blade') });
  expect(part).toMatchObject({ title: 'Blade', photo: readyPicture });
  expect(part.next).toEqual({ _ref: 'tooth', _id: 'tooth', _type: 'part', title: 'Tooth' });
});

test('a mixed list loses its nulls and dangling references, and an unknown item its content', async () => {
  const how = [null, ref('gone'), ref('saw'), { _type: 'retired', _key: 'r', text: 'Old' }];
  const { steps } = await fetchTool({ steps: [null, { _key: '1', how }] });
  expect(steps).toHaveLength(1);
  expect(steps[0].how).toEqual([
    expect.objectContaining({ _type: 'tool', title: 'Saw' }),
    { _type: 'retired', _key: 'r' },
  ]);
});

test('a type that is nested in itself past the limit says so', async () => {
  const nest = (depth) => (depth ? [{ _type: 'fold', inside: nest(depth - 1) }] : [picture]);
  const fetchNested = async (depth) =>
    JSON.stringify(await fetchTool({ steps: [{ _key: '1', how: nest(depth) }] }));
  expect(await fetchNested(3)).toContain('lqip');
  expect(await fetchNested(4)).toContain('"_tooDeep":"fold"');
});

test.each([
  ['hammer', 'is no document'],
  ['maker', "needs slugField('maker')"],
])('a route for %s is refused by name', (type, reason) => {
  const routes = { [type]: { base: '/a', translated: false } };
  expect(() => generate({ routes })).toThrow(`"${type}", which ${reason}`);
});

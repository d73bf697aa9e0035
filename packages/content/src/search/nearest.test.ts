import { Dependencies } from '@repo/isr';
import * as fc from 'fast-check';
import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { changeTags } from '../../../isr/src/tags/change.ts';
import { nearestPages } from './nearest.ts';

const guide = (slug, fields) => ({
  _id: slug.replaceAll('/', '-'),
  _type: 'guide',
  title: `Title of ${slug}`,
  slug: { current: slug },
  ...fields,
});

async function nearest(dataset, path, locale = 'fi') {
  const fetch = async (query, params) =>
    (await evaluate(parse(query, { params }), { dataset, params })).get();
  const dependencies = new Dependencies();
  const pages = await nearestPages({ fetch }, dependencies, locale).to(path);
  return { pages, paths: pages.map(({ path }) => path), tags: dependencies.list() };
}

const site = [
  ...['about-us', 'contact', 'heat-pumps', 'heat-pumps/grants', 'größe', '東京-案内'].map((slug) =>
    guide(slug),
  ),
  guide('kontakt', { language: 'sv' }),
  guide('guarded/secrets'),
  guide('unlisted', { seo: { noIndex: true } }),
];

test.each([
  ['/guides/abuot', 'about-us'],
  ['/aboutus', 'about-us'],
  ['/Contact.php', 'contact'],
  ['/ocntact', 'contact'],
  ['/guides/heat-pump', 'heat-pumps'],
  ['/heatpumps', 'heat-pumps'],
  ['/2019/05/heat_pump_grant.html', 'heat-pumps/grants'],
  ['/groesse', 'größe'],
  [encodeURI('/東京'), '東京-案内'],
])('%s is nearest to %s', async (path, slug) => {
  const [first] = (await nearest(site, path)).pages;
  expect(first).toEqual({ path: encodeURI(`/guides/${slug}`), title: `Title of ${slug}` });
});

test.each(['/secrets', '/unlisted', '/kontakt', '/wp-admin', '/contact.png', '/.env', '/%E0%A4'])(
  'nothing is offered for %s',
  async (path) => expect((await nearest(site, path)).pages).toEqual([]),
);

test('each language offers its own pages', async () => {
  expect((await nearest(site, '/sv/kontak', 'sv')).paths).toEqual(['/sv/guides/kontakt']);
});

test('a change that alters the offer purges it, and most others do not', async () => {
  const slug = fc.constantFrom('heat-pumps', 'pump', 'haet', 'heat/grants', 'contact', 'jobs');
  const fields = fc.record({
    slug: slug.map((current) => ({ current })),
    title: fc.constantFrom('One', 'Two'),
    language: fc.constantFrom('fi', 'fi', 'sv'),
    seo: fc.boolean().map((noIndex) => ({ noIndex })),
  });
  const edit = fc.tuple(fields, fc.constantFrom('slug', 'title', 'language', 'seo', 'new', 'gone'));
  const scenario = fc.tuple(fc.array(fields, { minLength: 1, maxLength: 8 }), edit);
  const seen = { altered: 0, spared: 0 };
  for (const [all, [next, name]] of await fc.sample(scenario, { seed: 1, numRuns: 300 })) {
    const [first, ...rest] = all.map((each, n) => guide(`${n}`, each));
    const before = name === 'new' ? null : first;
    const after = name === 'gone' ? null : { ...first, [name]: next[name] };
    const [old, fresh] = await Promise.all(
      [before, after].map((each) => nearest([each ?? [], rest].flat(), '/heat-pump')),
    );
    if (changeTags({ before, after }).some((tag) => old.tags.includes(tag))) {
      if (JSON.stringify(old.pages) !== JSON.stringify(fresh.pages)) seen.altered++;
    } else {
      expect(fresh.pages).toEqual(old.pages);
      seen.spared++;
    }
  }
  expect(Math.min(seen.altered, seen.spared)).toBeGreaterThan(30);
});

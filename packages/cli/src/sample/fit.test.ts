import { rootDir } from '@repo/core/node';
import { model } from '@repo/site';
import { expect, test } from 'vitest';
import * as contact from './contact.ts';
import * as de from './de.ts';
import * as en from './en.ts';
import { fitToSite, routesOf } from './fit.ts';
import { authorsAndCategories, readPosts } from './posts.ts';

const routes = routesOf(rootDir);

/** The model as typegen writes it for a schema that lacks these types. */
const modelWithout = (...types) =>
  JSON.parse(JSON.stringify(model), (_, value) => {
    if (Array.isArray(value)) return value.filter((it) => !types.includes(it?.type ?? it));
    return value?.fields && types.includes(value.name) ? undefined : value;
  });

const sampleIn = async (language) => {
  const { settings, sections, pages } = { en, de }[language];
  const rest = [{ _id: 'settings', _type: 'settings', ...settings }, ...sections, ...pages];
  const ofBlog = [...authorsAndCategories, ...(await readPosts(language))];
  return { rest, ofBlog, all: [...rest, contact[language], ...ofBlog] };
};

test.each(['en', 'de'])('the whole starter gets all of the sample in %s', async (language) => {
  const { all } = await sampleIn(language);
  const expected = JSON.parse(JSON.stringify(all).replace('/en/rss.xml', '/rss.xml'));
  expect(fitToSite(all, model, routes)).toEqual(expected);
  // It follows the route table.
  expect(JSON.stringify(all)).not.toContain('/blog');
});

test.each(['en', 'de'])(
  'with no blog and no forms, the sample in %s neither names them nor links to them',
  async (language) => {
    const { rest, ofBlog, all } = await sampleIn(language);
    const kept = fitToSite(
      all,
      modelWithout('post', 'author', 'category', 'latestPosts', 'form'),
      routes.filter((path) => path !== '/rss.xml'),
    );
    expect(kept.map(({ _id }) => _id)).toEqual(rest.map(({ _id }) => _id));

    const json = JSON.stringify(kept);
    expect(json).not.toMatch(/blog|posts?\b|feed|rss|[ck]onta[ck]t/i);
    expect(json).toContain('"href":"/studio"');
    expect(kept[0].footer.columns).toHaveLength(1);
    expect(ofBlog.filter(({ _id }) => json.includes(`"${_id}"`))).toEqual([]);
    // A mark is a decorator, or the key of a link that is still there.
    for (const [, mark] of json.matchAll(/"marks":\["(?!strong|em|code)(.+?)"/g)) {
      expect(json).toContain(`"_key":"${mark}"`);
    }
  },
);

test.each(['en', 'de'])('the sample in %s shows every block', async (language) => {
  const { all } = await sampleIn(language);
  const shown = all.flatMap(({ blocks = [] }) => blocks).map(({ _type }) => _type);
  const offered = model.page.fields.find(({ name }) => name === 'blocks').of;
  expect(new Set(shown)).toEqual(new Set(offered.map(({ type }) => type)));
});

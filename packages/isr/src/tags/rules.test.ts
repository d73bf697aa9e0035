import { rules } from '@repo/site/rules';
import { evaluate, parse } from 'groq-js';
import { beforeEach, expect, test } from 'vitest';
import { changeTags } from './change.ts';
import { Dependencies } from './dependencies.ts';

const to = (_ref) => ({ _type: 'reference', _ref });
const offer = (_id, status, depot = 'open') => ({
  ...{ _id, _type: 'offer', status, title: _id, text: 'Text' },
  ...{ slug: { current: _id }, depot: to(depot), tool: to('saw') },
});
const dataset = [
  offer('a', 'new'),
  offer('b', 'sold', 'shut'),
  offer('c', 'new'),
  { _id: 'open', _type: 'depot', isOpen: true },
  { _id: 'shut', _type: 'depot', isOpen: false },
  {
    _id: 'saw',
    _type: 'tool',
    label: 'Saw',
    first: to('a'),
    best: to('b'),
    all: ['a', 'b', 'gone'].map(to),
  },
];

const run = async (query, dataset, params) =>
  (await evaluate(parse(query, { params }), { dataset, params })).get();

async function ask(query, documents = dataset, options) {
  const dependencies = new Dependencies();
  const client = { fetch: (query, params) => run(query, documents, params) };
  const value = await dependencies.fetch(client, query, {}, options);
  return { value, tags: dependencies.list(), isTimed: dependencies.isTimed };
}

const saw = '*[_type == "tool" && _id == "saw"][0]';
const link = `${saw}{ "to": first->{ _type, "slug": slug.current } }`;
const queries = [
  '*[_type == "offer"] | order(title)[0...2].title',
  '*[(_type == "offer" || _type == "other")]._id',
  'count(*[_type == "offer"])',
  '*[_type == "offer" && slug.current == "b"][0].title',
  '*[_id in ["a", "b"]].title',
  `${saw}{ "n": count(*[_type == "offer" && references(^._id)]) * 2 }`,
  `${saw}{ "a": first->title, "b": best-> title, "c": best->["title"], "d": best->slug.current }`,
  `${saw}{ first->, best->, "text": "best->title" // best->\n }`,
  `${saw}{ best->{ title, "owner": ^.label, tool->{ first->{ title } } } }`,
  `${saw}.all[defined(@->_id)]{ ...@->{ title } }`,
  `${saw}.all[1]->title`,
  '*[_type == "tool" && best->title == "b"]._id',
  link,
];

beforeEach(() => void rules.set('offer', '(status != "sold")'));

test.each(queries)('a hidden document is as if it were not published: %s', async (query) => {
  const without = dataset.filter(({ _id }) => _id !== 'b');
  expect((await ask(query)).value).toEqual(await run(query, without));
  expect((await ask(query, dataset, { includeHidden: true })).value).toEqual(
    await run(query, dataset),
  );
});

test('a list of references leaves a hidden one out', async () => {
  expect((await ask(`${saw}.all[]->title`)).value).toEqual(['a', null]);
  expect((await ask(`${saw}.all[0...2]->title`)).value).toEqual(['a']);
  expect((await ask(`${saw}{ all[]->{ title } }`)).value).toEqual({ all: [{ title: 'a' }, null] });
});

async function outcome(query, id, edit, options) {
  const before = dataset.find(({ _id }) => _id === id);
  const after = { ...before, ...edit };
  const old = await ask(query, dataset, options);
  const fresh = await ask(query, dataset.with(dataset.indexOf(before), after), options);
  return {
    isAltered: JSON.stringify(old.value) !== JSON.stringify(fresh.value),
    isPurged: changeTags({ before, after }).some((tag) => old.tags.includes(tag)),
  };
}

const edits = [
  ['a', { status: 'sold' }],
  ['b', { status: undefined }],
  ['b', { title: 'Other' }],
  ['a', { depot: to('shut') }],
  ['open', { isOpen: false }],
  ['shut', { isOpen: true }],
];

test.each(['(status != "sold")', '(status match "ne*")', '(depot->isOpen)'])(
  'under the rule %s, no result stays stale',
  async (rule) => {
    rules.set('offer', rule);
    let altered = 0;
    for (const query of [...queries, `${saw}.all[]->title`, `${saw}.all[0...2]->title`]) {
      for (const [id, edit] of edits) {
        for (const includeHidden of [false, true]) {
          const { isAltered, isPurged } = await outcome(query, id, edit, { includeHidden });
          if (isAltered) altered++;
          expect(isPurged || !isAltered, `${query} after ${id} ${JSON.stringify(edit)}`).toBe(true);
        }
      }
    }
    expect(altered).toBeGreaterThan(20);
  },
);

test('a link and a count are purged when the rule’s answer changes, and not by other edits', async () => {
  const spared = { isAltered: false, isPurged: false };
  for (const query of [link, 'count(*[_type == "offer"])']) {
    expect(await outcome(query, 'a', { status: 'sold' })).toEqual({
      isAltered: true,
      isPurged: true,
    });
    expect(await outcome(query, 'a', { status: 'reduced' })).toEqual(spared);
    expect(await outcome(query, 'a', { text: 'Other' })).toEqual(spared);
    expect(await outcome(query, 'b', { text: 'Other' })).toEqual(spared);
  }
  expect(await outcome(link, 'c', { status: 'sold' })).toEqual(spared);
});

test('a rule with now() makes only those results expire that could hold its type', async () => {
  rules.set('offer', '(status != "sold" && dateTime(now()) > dateTime("2000-01-01T00:00:00Z"))');
  for (const query of queries) expect((await ask(query)).isTimed, query).toBe(true);
  expect((await ask(`${saw}.label`)).isTimed).toBe(false);
});

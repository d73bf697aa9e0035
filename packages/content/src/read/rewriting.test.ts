// The rewritings of a query together: aliases, the route table's `where`, submissions and share links.
import { onlyShown, rules } from '@repo/site/rules';
import * as fc from 'fast-check';
import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { flags, withFlags } from './aliases.ts';
import { sharedParams, withSharedDrafts } from './shared.ts';
import { withoutSubmissions } from './without-submissions.ts';

rules.set('car', '(status != "sold" // Not these\n)');

const ids = ['a', 'b', 'c', 'd'];
const to = (_ref, _key) => ({ _type: 'reference', _ref, _key });
const id = fc.constantFrom(...ids);
const datasets = fc
  .tuple(
    ...ids.map(() =>
      fc.record({
        status: fc.constantFrom('new', 'new', 'sold'),
        best: id.map((it) => to(it, 'k')),
        cars: fc.array(id, { maxLength: 4 }).map((all) => all.map((it, at) => to(it, `k${at}`))),
      }),
    ),
  )
  .map((cars) =>
    cars.map((car, n) => ({ _id: ids[n], _type: 'car', title: `-> ${n}]`, n, ...car })),
  );

const functions = `fn my::card($it) = $it->{_id, title, "next": best->title};
  fn my::cards($all) = $all [] -> {title};
  fn my::own($it) = $it{"by": my::card(best)};`;
const text = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const gap = fc.constantFrom('', '', ' ', '\n', ' // a[0]->* (\n');
const one = fc.constantFrom(
  ...['best', 'cars[0]', 'cars[-1]', 'cars[$one]', 'cars[1 + 1]'],
  ...['@["best"]', '(best)', 'coalesce(none, best)', 'cars[_key != "k0"][0]'],
);
const many = fc.constantFrom(
  ...['cars[]', 'cars[0...3]', 'cars[1..-1]', 'cars[0..$one]', 'cars[defined(_ref)]'],
  ...['cars[_key in ["k0", "k2"]]', 'cars[_key != "]"][0...2]', '[best, best][]'],
);
const all = fc.constantFrom(
  '*',
  '*[_type == "car"]',
  '*[n * 2 > 1]',
  '* [n > 0 || n == 0] | order(n desc)',
);

const { projection } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('title', '"*[a]->"', 'n * 2', 'count(*)', 'best->n * 2'),
    fc.constantFrom('_id', 'best->_id', 'best->', 'cars[]->_id', 'best->cars[0]->best->_id'),
    fc.constantFrom(
      '*[references(^._id)]._id',
      '*[_id == ^.best._ref][0].n',
      '_id in *[n > 1]._id',
    ),
    fc.constantFrom('*[best->n > count(*[n > 2 && best->n > 0])].title', 'best->["title"]'),
    text`${one}${gap}->${gap}title`,
    text`${many}${gap}->${gap}title`,
    text`my::card(${gap}${one})`,
    fc.constantFrom('my::cards(cars)', 'my::cards(cars[0...2])', 'my::own(@)'),
    fc.constantFrom('*[n > 1].cars[]->title', '*[n > 1].cars[0...2]->title'),
    text`${fc.oneof(one, many)}${gap}->${tie('projection')}`,
    text`${all}${gap}${fc.constantFrom('[0]', '[0...2]')}${tie('projection')}`,
  ),
  projection: text`{ ${fc.constantFrom('"x"', '"target"', '"longDate"')}: ${tie('value')}, "y": ${tie('value')}${fc.constantFrom('', ', best->{ n }', ', cars[0...3]->{ n }')} }`,
}));

async function run(query, dataset, more) {
  const params = { one: 1, ...more };
  return (await evaluate(parse(query, { params }), { dataset, params })).get();
}
const changed = (value, change) => JSON.parse(JSON.stringify(value, change));
const withoutFlags = (value) =>
  changed(value, (key, it) => (Object.values(flags).includes(key) ? undefined : it));
/** No reference dangles in these datasets, so each hole in a list is a hidden document. */
const withoutHoles = (value) =>
  changed(value, (_, it) => (Array.isArray(it) ? it.filter((item) => item !== null) : it));

test('a rewritten query parses, and equals the original on the documents that are shown', async () => {
  let differing = 0;
  await fc.assert(
    fc.asyncProperty(text`${all}${projection}`, datasets, async (body, cars) => {
      const query = `${functions} ${body}`;
      const dataset = [...cars, { _id: 'submission.x', _type: 'car', n: 9 }];
      const shown = cars.filter(({ status }) => status !== 'sold');
      const expected = withoutHoles(await run(query, shown));
      const rewritten = withoutSubmissions(onlyShown(withFlags(query)));
      expect(withoutFlags(await run(rewritten, dataset))).toEqual(expected);
      if (JSON.stringify(await run(query, cars)) !== JSON.stringify(expected)) differing++;
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: process.env.LONG ? 20_000 : 400 },
  );
  expect(differing).toBeGreaterThan(150);
});

test("a guest's query equals the original on the published documents with the shared drafts in their place", async () => {
  const some = fc.subarray(ids);
  let differing = 0;
  await fc.assert(
    fc.asyncProperty(
      text`${all}${projection}`,
      fc.tuple(datasets, datasets, some, some, some),
      async (body, [cars, edits, unpublished, shared, others]) => {
        const query = `${functions} ${body}`;
        const published = cars.filter(({ _id }) => !unpublished.includes(_id));
        const drafts = edits.map((car) => ({ ...car, title: `Draft ${car.n}` }));
        const stored = (prefix, which) =>
          drafts
            .filter(({ _id }) => which.includes(_id))
            .map((car) => ({ ...car, _id: prefix + car._id }));
        const raw = [
          ...published,
          ...stored('drafts.', [...shared, ...others]),
          ...stored('versions.summer.', others),
          { _id: 'drafts.submission.x', _type: 'car', n: 9 },
        ];
        const seen = ids.flatMap(
          (id) => (shared.includes(id) ? drafts : published).find(({ _id }) => _id === id) ?? [],
        );
        const shown = onlyShown(withFlags(query));
        const expected = await run(shown, seen);
        const params = sharedParams([...shared, 'submission.x']);
        expect(await run(withoutSubmissions(withSharedDrafts(shown)), raw, params)).toEqual(
          expected,
        );
        if (JSON.stringify(await run(shown, published)) !== JSON.stringify(expected)) differing++;
      },
    ),
    { seed: Number(process.env.SEED ?? 1), numRuns: process.env.LONG ? 10_000 : 200 },
  );
  expect(differing).toBeGreaterThan(100);
});

test('a guest cannot follow a reference that names a draft or a version itself', async () => {
  const hidden = ['drafts.b', 'versions.summer.b'];
  const dataset = [{ _id: 'a', cars: hidden.map(to) }, ...hidden.map((_id) => ({ _id, n: 1 }))];
  const query = withSharedDrafts('*[_id == "a"][0].cars[]->n');
  expect(await run(query, dataset, sharedParams([]))).toEqual([null, null]);
});

import { rules } from '@repo/site/rules';
import { evaluate, parse } from 'groq-js';
import { expect, test, vi } from 'vitest';
import { guestsReader } from './previewing.ts';

rules.set('tool', '(status != "sold")');

const tool = (_id, status) => ({ _id, _type: 'tool', slug: { current: _id.at(-1) }, status });
const dataset = [tool('a', 'sold'), tool('b', 'new'), tool('drafts.b', 'sold')];
const client = {
  fetch: async (query, params) =>
    (await evaluate(parse(query, { params }), { dataset, params })).get(),
};
const guest = { isEditor: false, shared: ['b'] };

test.each([
  ['/tools/a', []],
  ['/tools/b', ['b']],
  ['/tools', []],
])('of the pages that `where` hides, a guest gets only a shared one: %s', async (path, ids) => {
  expect(await guestsReader(client, guest, path)('*[_type == "tool"]._id')).toEqual(ids);
});

test('a query that is refused gives a guest the published answer, and an outage does not', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const failing = (statusCode) => {
    const fetch = () => Promise.reject(Object.assign(new Error('No'), { statusCode }));
    return guestsReader({ fetch }, guest, '/', async () => 'published')('*');
  };
  expect(await failing(400)).toBe('published');
  await expect(failing(503)).rejects.toThrow('No');
  expect(logged).toHaveBeenCalledOnce();
});

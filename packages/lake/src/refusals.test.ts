import { expect, onTestFinished, test, vi } from 'vitest';
import { testLake } from './test-lake.ts';

const nested = (levels) => (levels > 0 ? { a: nested(levels - 1) } : 1);

async function setUp() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => void vi.restoreAllMocks());
  return { ...(await testLake()), warnings: () => warn.mock.calls.flat() };
}

test('a write past one of Sanity’s limits is kept, with one warning', async () => {
  const { client, warnings } = await setUp();
  await client.create({ _id: 'a', _type: 'note', ...nested(20) });
  expect(warnings()).toEqual([]);
  for (const n of [1, 2])
    await client
      .patch('a')
      .set({ deep: nested(20), n })
      .commit();
  await client.create({ _id: 'b', _type: 'note', text: '語'.repeat(1_400_000) });
  expect(warnings()).toEqual([
    expect.stringMatching(/Sanity would refuse.*"a".*20 levels/),
    expect.stringMatching(/Sanity would refuse.*4 MB/),
  ]);
  expect(await client.fetch('[count(*), *[0].n]')).toEqual([2, 2]);
});

test('more writes or uploads in a second than Sanity takes give a warning', async () => {
  const { client, warnings } = await setUp();
  const now = vi.spyOn(Date, 'now');
  async function burst(time, count, request) {
    now.mockReturnValue(time);
    for (let n = 0; n < count; n++) await request();
  }
  const write = () => client.create({ _type: 'note' });
  const upload = () => client.assets.upload('file', Buffer.from('a'));
  await burst(1000, 25, write);
  await burst(2000, 25, write);
  await burst(2000, 25, upload);
  expect(warnings()).toEqual([]);
  await burst(2000, 2, write);
  await burst(2000, 2, upload);
  expect(warnings()).toEqual([
    expect.stringContaining('25 mutations'),
    expect.stringContaining('25 uploads'),
  ]);
});

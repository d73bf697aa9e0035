// Imports into a stand-in for a project, which has Sanity's limits and fails when told to.
import { wxr } from '@repo/wordpress/test-export';
import { writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { run } from './import-wordpress.ts';
import { standInProject } from './test-project.ts';
import { sandbox } from './test-setup.ts';

vi.mock('node:timers/promises', async (original) => ({
  ...(await original()),
  setTimeout: vi.fn(),
}));

async function setUp() {
  const { path } = sandbox();
  function load(items) {
    writeFileSync(path('in.xml'), wxr(items.map((item) => ({ ...item, type: 'page' }))));
    return run([path('in.xml')]);
  }
  return { project: await standInProject(path('project')), load };
}

test('a WordPress import retries its images and documents', async () => {
  const { project, load } = await setUp();
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>';
  project.failFirst({ status: 429, retryAfter: '1' }, { status: 500 });
  await load([{ id: 1, content: `<img src="data:image/svg+xml;base64,${btoa(svg)}">` }]);
  const widths = '*[_type == "page"].blocks[].body[].asset->metadata.dimensions.width';
  expect(await project.client.fetch(widths)).toEqual([4]);
});

test('a WordPress item that converts to more than Sanity takes is found before any write', async () => {
  const { project, load } = await setUp();
  const items = [{ id: 1 }, { id: 2, content: '<p>語</p>'.repeat(40_000) }];
  await expect(load(items)).rejects.toThrow(/Nothing was imported[^]*Post 2.*4 MB/);
  expect(await project.client.fetch('*[]._id')).toEqual([]);
});

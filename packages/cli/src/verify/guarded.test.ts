import { expect, test, vi } from 'vitest';
import { standInProject } from '../test-project.ts';
import { sandbox } from '../test-setup.ts';
import { checkGuarded } from './guarded.ts';

vi.mock('@repo/site', async (original) => ({
  ...(await original()),
  isGuarded: (path) => path.startsWith('/members'),
}));

const page = (_id, current) => ({ _id, _type: 'page', slug: { current } });

test('a guarded page that Sanity gives to anyone fails, and one in a private dataset passes', async () => {
  const project = await standInProject(sandbox().path('project'));
  await project.client.create(page('open', 'about'));
  await project.client.create(page('drafts.next', 'members/next'));
  expect(await checkGuarded()).toContain('none');

  await project.client.create(page('secret', 'members/minutes'));
  await expect(checkGuarded()).rejects.toThrow('anyone can read /members/minutes from Sanity');
  project.fault = () => ({ status: 401 });
  expect(await checkGuarded()).toContain('none');
});

// Import this first. It puts the test model in the place of the site's.
import { createPaths } from '@repo/addresses';
import { vi } from 'vitest';
import { model, routes } from './test-model.ts';

vi.doMock('@repo/schema/model', () => ({ model }));
vi.doMock('@repo/schema', async (original) => {
  const schema = await original<typeof import('@repo/schema')>();
  return { ...schema, routes, ...createPaths(routes, schema.locales, []) };
});

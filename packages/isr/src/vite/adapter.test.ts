import { expect, test, vi } from 'vitest';
import { hosting } from './adapter.ts';

test('another adapter builds as it would alone, and the build says that nothing is cached', async () => {
  const other = { name: 'adapter-other', adapt: vi.fn() };
  const builder = { log: { warn: vi.fn() } };
  const { adapter } = hosting({ mode: 'production', adapter: other });
  await adapter.adapt(builder);
  expect(other.adapt).toHaveBeenCalledWith(builder);
  expect(builder.log.warn.mock.calls).toEqual([[expect.stringMatching(/other.*no page cache/)]]);
  expect(adapter.emulate).toBeUndefined();
});

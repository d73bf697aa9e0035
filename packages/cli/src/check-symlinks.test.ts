import { symlink } from 'node:fs/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sandbox } from './test-setup.ts';

vi.mock('node:fs/promises', async (original) => ({ ...(await original()), symlink: vi.fn() }));

test('where symbolic links are refused, the build for Vercel says what to turn on', async () => {
  sandbox();
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => void (process.exitCode = undefined));
  symlink.mockRejectedValue(new Error('EPERM'));
  await import('./check-symlinks.ts');
  expect(error).toHaveBeenCalledWith(expect.stringMatching(/EPERM\n.*Developer Mode/));
  expect(process.exitCode).toBe(1);
});

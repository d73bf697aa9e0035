// Before `pnpm build:vercel`, whose adapter would fail at its very end, with a bare EPERM.
import { symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, runCommand } from './command.ts';
import { scratchFolder } from './scratch.ts';

await runCommand(async () => {
  using scratch = scratchFolder('symlink');
  await symlink('.', join(scratch.path, 'link'), 'dir').catch((cause: unknown) => {
    throw new Error(
      `The build for Vercel makes symbolic links, and this account may not: ${messageOf(cause)}\nOn Windows, turn on Developer Mode, or use WSL. Deploying from Git needs no build here.`,
      { cause },
    );
  });
});

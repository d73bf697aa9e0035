import { expect, test } from '@repo/cli/testing/fixtures';
import { freePort, runNode } from '@repo/cli/testing/process';
import { once } from 'node:events';
import { createServer } from 'node:net';

for (const command of ['dev', 'start']) {
  test(`\`pnpm ${command}\` gives one message for a port in use`, async () => {
    const port = await freePort();
    const blocker = createServer().listen(port, '127.0.0.1');
    await once(blocker, 'listening');
    const run = runNode([`packages/cli/src/${command}.ts`], { PORT: String(port) });
    expect(await run.exited).toBe(1);
    blocker.close();
    expect(run.output().trim()).toMatch(new RegExp(`^Port ${port} is in use\\..*PORT.*$`));
  });

  test(`\`pnpm ${command}\` gives one message for a half-set environment`, async () => {
    const run = runNode([`packages/cli/src/${command}.ts`], { SANITY_API_READ_TOKEN: 'token' });
    expect(await run.exited).toBe(1);
    expect(run.output().trim()).toMatch(/^Check your.*\n.*PUBLIC_SANITY_PROJECT_ID is unset.*$/);
  });
}

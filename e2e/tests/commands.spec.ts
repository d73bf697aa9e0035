import { write } from '@repo/testing/documents';
import { expect, test } from '@repo/testing/fixtures';
import { freePort, runNode } from '@repo/testing/process';
import { field, openDocument, openPreviewPane, typeBody } from '@repo/testing/studio';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { post } from '../support/blog.ts';

test('under `pnpm dev`, typing reaches the pane, and Ctrl-C frees both ports', async ({
  page,
  start,
}) => {
  const site = await start({}, 'dev');
  expect(site.process.output()).toContain(`${site.url}/studio`);
  await write(site, post('a', { title: '' }));

  await openDocument(page, site, 'post', 'a');
  await field(page, 'title').pressSequentially('Typed in dev');
  await typeBody(page, 'And a body.');
  await expect
    .poll(() => site.client.fetch('pt::text(*[_id == "drafts.a"][0].body)'))
    .toBe('And a body.');
  const pane = await openPreviewPane(page);
  await expect(pane.getByRole('heading', { level: 1 })).toContainText('Typed in dev');
  await expect(pane.getByText('And a body.')).toBeVisible();

  await page.close();
  await site.process.stop('SIGINT');
  for (const port of [site.env.PORT, site.env.LAKE_PORT]) {
    await expect(fetch(`http://127.0.0.1:${port}`)).rejects.toThrow();
  }
});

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

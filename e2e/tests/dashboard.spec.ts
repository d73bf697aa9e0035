import { launchOptions } from '@repo/cli/testing/browser';
import { write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { openPreviewPane } from '@repo/cli/testing/studio';
import { post } from '../support/blog.ts';

// Playwright turns off Chrome's partitioned storage, which leaves a framed Studio with none.
test.use({
  launchOptions: { ...launchOptions, args: [...launchOptions.args!, '--disable-features='] },
});

test("the Studio and its preview work inside a stand-in for Sanity's Dashboard", async ({
  page,
  context,
  start,
}) => {
  const site = await start();
  await write(site, post('drafts.a'));
  const dashboard = 'https://www.sanity.io/';
  const src = `${site.url}/studio/structure/post;a`;
  await context.grantPermissions(['local-network-access']);
  await page.route(dashboard, (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<iframe src="${src}" allow="local-network-access *" width="1300" height="800"></iframe>`,
    }),
  );
  await page.route('https://core.sanity-cdn.com/bridge.js', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      headers: { 'access-control-allow-origin': '*' },
      body: 'document.documentElement.dataset.bridge = "ran"',
    }),
  );

  await page.goto(dashboard);
  const studio = page.frameLocator('iframe');
  await expect(studio.locator('html')).toHaveAttribute('data-bridge', 'ran');
  const pane = await openPreviewPane(studio);
  await expect(pane.getByRole('heading', { level: 1 })).toContainText('Title of a');
  expect((await site.get('/')).headers.get('content-security-policy')).not.toContain('sanity');
});

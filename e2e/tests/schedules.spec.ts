import { page as pageOf, slug, write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { runNode } from '@repo/cli/testing/process';
import { twinOf } from '@repo/cli/testing/site';
import { field, openDocument, openStudio, publish } from '@repo/cli/testing/studio';
import { timeZone } from '@repo/schema';

const inSeconds = (seconds: number) => new Date(Date.now() + seconds * 1000).toISOString();
const inSiteZone = (time: string) => new Date(time).toLocaleString('sv', { timeZone });

async function scheduleOf(site, document: string, fields: object) {
  const revision = (await site.client.getDocument(`drafts.${document}`))?._rev;
  return { _id: `schedule.${document}`, _type: 'schedule', document, revision, ...fields };
}

function overdue(document: string) {
  return {
    _id: `schedule.${document}`,
    _type: 'schedule',
    document,
    unpublishAt: inSeconds(-3600),
  };
}

// Far from any zone that a site is likely to have.
test.use({ timezoneId: 'Pacific/Kiritimati' });

test('an editor schedules a draft, goes on editing, and it is published as they left it', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [
    pageOf('offer'),
    pageOf('drafts.offer', { title: undefined, slug: slug('sale') }),
  ]);
  const stored = () => site.client.getDocument('schedule.offer');
  const dialog = page.getByRole('dialog', { name: 'Schedule this document' });
  const save = dialog.getByRole('button', { name: 'Save schedule' });
  async function openDialog() {
    await page.getByTestId('action-menu-button').click();
    await page.getByRole('menuitem', { name: /Schedule/ }).click();
  }
  await openDocument(page, site, 'page', 'offer');

  await test.step('a time in the past and an invalid draft are refused', async () => {
    await openDialog();
    await dialog.getByLabel('Publish at', { exact: true }).fill('2020-07-01T09:00');
    await expect(dialog.getByText('Choose a time in the future.')).toBeVisible();
    await dialog.getByLabel('Publish at', { exact: true }).fill('2099-07-01T09:00');
    await expect(dialog.getByRole('alert')).toHaveText(/The draft has errors.*Title: Required/);
    await expect(save).toBeDisabled();
    await dialog.getByRole('button', { name: /Close/ }).click();
  });

  await test.step('times are in the site’s zone, and the document shows them', async () => {
    await field(page, 'title').fill('Summer sale');
    await openDialog();
    await dialog.getByLabel('Publish at', { exact: true }).fill('2099-07-01T09:00');
    await dialog.getByLabel('Unpublish at').fill('2099-07-31T18:30');
    await save.click();
    await expect(page.getByText(/Will be published on .*Jul 1, 2099, 9:00/)).toBeVisible();
    await expect(page.getByText(/Will be unpublished on .*Jul 31, 2099, 6:30/)).toBeVisible();
    expect(inSiteZone((await stored()).publishAt)).toBe('2099-07-01 09:00:00');
  });

  await test.step('it is told of errors, and outlives edits, also when the editor leaves at once', async () => {
    await field(page, 'title').fill('');
    await expect(page.getByText(/Unless you fix them in time/)).toBeVisible();
    expect((await stored()).invalidRevision).toBe(
      (await site.client.getDocument('drafts.offer'))._rev,
    );
    await field(page, 'title').fill('Big summer sale');
    await page.getByRole('link', { name: 'Schedules' }).click();
    await expect(page.getByRole('region', { name: 'Coming' }).getByRole('link')).toHaveText([
      /Big summer sale.*Will be published/,
      /Big summer sale.*Will be unpublished/,
    ]);
    await expect(page.getByText(/not be carried out/)).toHaveCount(0);
  });

  await test.step('at its time it is published, with a redirect from its old URL', async () => {
    expect((await site.get('/sale')).status).toBe(404);
    await site.client
      .patch('schedule.offer')
      .set({ publishAt: inSeconds(1) })
      .commit();
    // The draft has only just been typed in.
    await expect.poll(() => site.text('/sale'), { timeout: 30_000 }).toContain('Big summer sale');
    await expect.poll(async () => (await site.get('/offer')).headers.get('location')).toBe('/sale');
    await expect(page.getByText(/Will be published/)).toHaveCount(0);
  });

  await test.step('the list gives the reason of a failure, and opens the document', async () => {
    await write(site, pageOf('drafts.stale', { slug: slug('sale') }));
    await write(site, await scheduleOf(site, 'stale', { publishAt: inSeconds(0) }));
    const failed = page.getByRole('region', { name: 'Failed' }).getByRole('link');
    await expect(failed).toHaveText(/Title of stale.*Was not published.*“sale” is taken/);
    await failed.click();
    await expect(page.getByTestId('form-view').getByText(/Was not published/)).toBeVisible();
  });

  await test.step('publishing by hand ends a schedule, and so does removing it', async () => {
    await expect(page.getByRole('button', { name: 'Change', exact: true })).toBeVisible();
    await field(page, 'slug').fill('stale');
    await publish(page);
    await expect.poll(() => site.client.getDocument('schedule.stale')).toBeUndefined();
    await expect(page.getByRole('region', { name: 'Failed' })).toHaveCount(0);
    await page.getByRole('link', { name: /Will be unpublished/ }).click();
    await page.getByRole('button', { name: 'Change', exact: true }).click();
    await dialog.getByRole('button', { name: 'Remove schedule' }).click();
    await expect(page.getByText(/Nothing is scheduled/)).toBeVisible();
  });

  await test.step('discarding the draft cancels its time', async () => {
    await write(site, pageOf('drafts.offer', { slug: slug('sale') }));
    await write(site, await scheduleOf(site, 'offer', { publishAt: inSeconds(3600) }));
    await expect(page.getByTestId('form-view').getByText(/Will be published/)).toBeVisible();
    await page.getByTestId('action-menu-button').click();
    await page.getByRole('menuitem', { name: /Discard/ }).click();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /Discard/ })
      .click();
    await expect.poll(stored).toBeUndefined();
  });

  await test.step('an end that has failed goes once it is done by hand', async () => {
    const at = inSeconds(-60);
    const unpublishFailure = { reason: 'referenced', at };
    await write(site, await scheduleOf(site, 'offer', { unpublishAt: at, unpublishFailure }));
    await expect(page.getByRole('region', { name: 'Failed' })).toContainText('Was not unpublished');
    await page.getByRole('button', { name: 'Published', exact: true }).first().click();
    await page.getByRole('button', { name: 'Unpublish', exact: true }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Unpublish now' }).click();
    await expect(page.getByText(/Nothing is scheduled/)).toBeVisible();
    expect(await stored()).toBeUndefined();
  });
});

test('on Vercel no schedule can be saved until a cron job calls, which carries out what is overdue', async ({
  page,
  start,
}) => {
  const site = await start({ CRON_SECRET: 'for-the-cron-job' }, 'vercel', [pageOf('drafts.late')]);
  const call = (secret) =>
    site.get('/api/schedule', { headers: { authorization: `Bearer ${secret}` } });
  await write(site, await scheduleOf(site, 'late', { publishAt: inSeconds(-60) }));
  expect((await site.get('/late')).status).toBe(404);

  await openStudio(page, site, 'structure/schedules');
  const late = page.getByRole('region', { name: 'Overdue' });
  await expect(late).toHaveText(/Title of late.*Was due/, { timeout: 120_000 });
  await expect(page.getByText(/none can be saved: no cron job has called/)).toBeVisible();
  await late.getByRole('link').click();
  await page.getByRole('button', { name: 'Change', exact: true }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toHaveText(/none can be saved/);
  await expect(dialog.getByRole('button', { name: 'Save schedule' })).toBeDisabled();
  await dialog.getByRole('button', { name: /Close/ }).click();

  expect([(await call('wrong')).status, (await site.get('/api/schedule')).status]).toEqual([
    401, 401,
  ]);
  expect(await (await call(site.env.CRON_SECRET)).json()).toEqual({
    outcomes: [{ document: 'late', step: 'publish' }],
  });
  await expect.poll(() => site.text('/late')).toContain('Title of late');
  await expect(late).toHaveCount(0);

  await page.getByRole('link', { name: 'Inbox' }).click();
  await page.getByRole('link', { name: 'Schedules' }).click();
  await expect(page.getByText('A schedule may be carried out up to 24 hours late.')).toBeVisible();

  const env = { ...twinOf(site), SANITY_API_WRITE_TOKEN: site.env.LAKE_TOKEN };
  const verify = runNode(['packages/cli/src/verify.ts', site.url, '--publish'], env);
  await verify.exited;
  expect(verify.output()).toMatch(/ok +Schedules: published in \d+ ms, and a cron job calls/);
});

test('a schedule starts and ends an announcement, on a page that is cached', async ({ start }) => {
  const text = 'Closed on Monday.';
  const site = await start({}, 'start', [{ _id: 'drafts.closed', _type: 'announcement', text }]);
  expect(await site.text('/')).not.toContain(text);
  const times = { publishAt: inSeconds(1), unpublishAt: inSeconds(3600) };
  await write(site, await scheduleOf(site, 'closed', times));
  await expect.poll(() => site.text('/')).toContain(text);

  await site.client
    .patch('schedule.closed')
    .set({ unpublishAt: inSeconds(1) })
    .commit();
  await expect.poll(() => site.text('/')).not.toContain(text);
  expect(await site.client.getDocument('drafts.closed')).toMatchObject({ text });
});

test('a server that was down catches up at its start, and one with no token says so', async ({
  start,
}) => {
  const site = await start({}, 'start', [pageOf('leaving'), overdue('leaving')]);
  await site.process.printed(/"document":"leaving","step":"unpublish"/);
  expect((await site.get('/leaving')).status).toBe(404);

  const without = await start(twinOf(site), 'build');
  expect(await (await without.get('/api/schedule/status')).json()).toEqual({
    runner: 'none',
    variable: 'SCHEDULE_TOKEN',
  });
});

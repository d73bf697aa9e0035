import { keyed } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { openStudio } from '@repo/cli/testing/studio';
import { timeZone } from '@repo/schema';
import { readFile } from 'node:fs/promises';

function submission(day: number, name: string, text: string) {
  const email = `${name.toLowerCase()}@example.com`;
  const answers = Object.entries({
    Name: name,
    Friend: 'a@example.com',
    Email: email,
    Message: text,
  });
  return {
    _id: `submission.${name}`,
    _type: 'formSubmission',
    submittedAt: `2026-03-0${day}T09:30:00.000Z`,
    form: 'Ask us',
    ...(name === 'Customer' && { aboutId: 'p7', aboutTitle: 'Rye' }),
    page: 'https://example.com/contact',
    summary: [name, email, text].join(' · ').slice(0, 120),
    answers: answers.map(([label, value]) =>
      keyed({ _type: 'formAnswer', label, kind: label === 'Email' ? 'email' : 'text', value }),
    ),
  };
}

test('an editor reads, answers, marks, finds, exports and deletes messages', async ({
  page,
  start,
}) => {
  const site = await start({}, 'start', [
    submission(1, 'Spam', '=HYPERLINK("https://example.com","Click")'),
    submission(2, 'Offer', 'Müller: cheap watches'),
    submission(3, 'Customer', 'Do you deliver on Saturdays?\nWe would need forty loaves.'),
  ]);
  const rows = page.getByRole('listitem').filter({ has: page.getByRole('checkbox') });
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });

  await openStudio(page, site, 'intent/edit/id=submission.Customer;type=formSubmission');
  await expect(page.getByTestId('form-view')).toContainText('forty loaves', { timeout: 120_000 });
  await expect(rows).toHaveText([/^Customer/, /^Offer/, /^Spam/]);
  const time = new Date('2026-03-03T09:30Z').toLocaleTimeString('en', {
    timeStyle: 'short',
    timeZone,
  });
  await expect(rows.first()).toContainText(time);
  await expect(page.getByRole('link', { name: 'Reply' })).toHaveAttribute(
    'href',
    'mailto:customer@example.com?subject=Re%3A%20Ask%20us%3A%20Rye',
  );
  await expect(page.getByTestId('form-view')).toContainText(': Rye');
  await expect(rows.first()).toContainText('Rye');
  await expect(page.getByTestId('pane').getByText(/\bpublished|not used on/i)).toHaveCount(0);

  await button('Mark as handled').click();
  await expect(rows).toHaveText([/^Offer/, /^Spam/]);
  await expect(button('Export CSV (2 new)')).toBeVisible();
  await button('Handled (1)').click();
  await expect(rows).toHaveText([/^Customer.*Handled/s]);

  await button('All (3)').click();
  for (const words of ['watch cheap', 'muller', 'Mueller', 'MÜLL']) {
    await page.getByPlaceholder('Search messages').fill(`${words} loaves`);
    await expect(rows).toHaveCount(0);
    await page.getByPlaceholder('Search messages').fill(words);
    await expect(rows).toHaveText([/^Offer/]);
  }
  await expect(button('Export CSV (1 found)')).toBeVisible();
  await page.getByPlaceholder('Search messages').clear();
  await expect(rows).toHaveCount(3);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button('Export CSV (all 3)').click(),
  ]);
  const lines = (await readFile(await download.path(), 'utf8')).trim().split('\r\n');
  expect(lines).toEqual([
    expect.stringMatching(/"Status",.*"Name","Friend","Email","Message"$/),
    expect.stringMatching(/"Handled",.*"Rye","p7",.*Saturdays\?\nWe would need forty loaves."$/),
    expect.stringMatching(/"New",.*"Müller: cheap watches"$/),
    expect.stringContaining(`,"'=HYPERLINK(""https://example.com"",""Click"")"`),
  ]);

  await button('New (2)').click();
  await page.getByRole('checkbox', { name: 'Select all' }).check();
  await button('Delete').click();
  await page
    .getByRole('dialog', { name: 'Delete 2 messages?' })
    .getByRole('button', { name: 'Delete' })
    .click();
  await expect(page.getByText('No messages here.')).toBeVisible();
  expect(await site.client.fetch('*[_type == "formSubmission"]._id')).toEqual([
    'submission.Customer',
  ]);
});

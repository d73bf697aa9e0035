import { expect, test, vi } from 'vitest';
import { sandbox } from '../test-setup.ts';
import { chooseOffers } from './offers.ts';

vi.mock('@repo/site', () => ({ isFixedPath: (path) => path === '/api/form' }));

test('a site without scheduling gets no token for it, and is told why if it asks', async () => {
  const { printed } = sandbox();
  const asked = { inbox: true, schedules: true };
  expect(await chooseOffers(asked, { SCHEDULE_TOKEN: 'left' })).toEqual(['FORM_INBOX_TOKEN']);
  expect(printed()).toContain('This site has no /api/schedule');
  await chooseOffers({ dryRun: true }, {});
  expect(printed()).not.toMatch(/schedul/i);
});

import { siteUrl } from '@repo/core';
import { loadEnvFile } from '@repo/core/node';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { prepareDev } from './local.ts';
import { sandbox, setEnv } from './test-setup.ts';
import { freePort } from './testing/process.ts';

test("`pnpm dev` with production's .env holds no token for schedules, and is at localhost", async () => {
  const { path } = sandbox();
  const PORT = String(await freePort());
  setEnv({ PORT, HOST: '' });
  writeFileSync(
    path('.env'),
    'PUBLIC_SANITY_PROJECT_ID=abc123\nSCHEDULE_TOKEN=sk1\nPUBLIC_SITE_URL=https://example.com',
  );
  await prepareDev();
  // As the Vite plugin does.
  loadEnvFile();
  expect(process.env).toMatchObject({ PUBLIC_SANITY_PROJECT_ID: 'abc123', SCHEDULE_TOKEN: '' });
  expect(siteUrl(process.env)).toBe(`http://localhost:${PORT}`);
});

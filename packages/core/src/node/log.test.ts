import { expect, onTestFinished, test, vi } from 'vitest';
import { log } from './log.ts';

test.each(['plain-secret', 'back\\slash', 'a "quoted" one'])('%s is not logged', (secret) => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {});
  vi.stubEnv('SMTP_URL', secret);
  onTestFinished(() => void vi.unstubAllEnvs());
  log('info', 'mail', { detail: `To ${secret}.` });
  expect(JSON.parse(info.mock.lastCall[0]).detail).toBe('To [SMTP_URL].');
});

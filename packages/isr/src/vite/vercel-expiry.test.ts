import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { settleExpiry, timedFiles } from './vercel-expiry.ts';

const [hour, day] = [3600, 86_400];
const secret = { SANITY_WEBHOOK_SECRET: 'set' };
const upcoming = '`*[date > now()]`';

test.each([
  [secret, { 'lib/a.ts': '// Not now().\nDate.now()' }, [day, day]],
  [{}, {}, [hour, hour]],
  [{ ...secret, VERCEL_ENV: 'preview' }, {}, [hour, hour]],
  [secret, { 'routes/event/+page.server.ts': upcoming }, [hour, day]],
  [secret, { 'routes/event/+page.server.ts': 'await fetch(url)' }, [hour, day]],
  [secret, { 'lib/blocks/Next.svelte': upcoming }, [hour, hour]],
  [secret, { 'routes/+layout.server.ts': "locals.dependencies.add('prices')" }, [hour, hour]],
])("with %j and %j, `auto` is %j, and a route's own choice stays", (env, files, expected) => {
  const src = mkdtempSync(join(tmpdir(), 'src-'));
  onTestFinished(() => rmSync(src, { recursive: true }));
  for (const [file, code] of Object.entries(files)) {
    mkdirSync(dirname(join(src, file)), { recursive: true });
    writeFileSync(join(src, file), code);
  }
  const routes = Object.entries({ '/event': 'auto', '/events': 'auto', '/own': 5 }).map(
    ([id, expiration]) => ({ id, config: { isr: { expiration } } }),
  );
  settleExpiry(routes, env, timedFiles(src));
  expect(routes.map(({ config }) => config.isr.expiration)).toEqual([...expected, 5]);
});

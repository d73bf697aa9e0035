import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from '../test-setup.ts';
import { realSteps } from './steps.ts';
import { Site } from './test-sites.ts';

function siteWith(start) {
  const site = new Site(sandbox().path('site'));
  const shim = 'node_modules/.bin/node';
  site.edit({
    [shim]: `#!/bin/sh\n"${process.execPath}" "$@"\nexit $?\n`,
    'node_modules/@repo/cli/dist/main.js': start,
  });
  chmodSync(join(site.dir, shim), 0o755);
  const steps = realSteps({ ...process.env, SECRET: 'real' });
  return { site, post: () => steps.crossSitePost(site.dir) };
}

test('posts a form from elsewhere to a server with none of the variables, and ends it', async () => {
  const { site, post } = siteWith(`
    require('node:http').createServer(({ method, headers }, response) => {
      const seen = { method, headers, pid: process.pid, env: process.env };
      require('node:fs').writeFileSync('seen.json', JSON.stringify(seen));
      response.writeHead(405).end();
    }).listen(process.env.PORT, '127.0.0.1');`);
  expect(await post()).toBe(405);

  const { method, headers, pid, env } = JSON.parse(site.read('seen.json'));
  expect([method, headers.origin, env.SECRET]).toEqual([
    'POST',
    'https://other.example',
    undefined,
  ]);
  expect(headers['content-type']).toContain('x-www-form-urlencoded');
  expect(() => process.kill(pid, 0)).toThrow();
});

test('has no status for a site that does not start', async () => {
  expect(await siteWith('process.exit(1);').post()).toBeUndefined();
});

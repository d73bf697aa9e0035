import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { checks } from './checks.ts';
import { connectTo } from './deployment.ts';

async function serve(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test.each([301, 302, 307, 308])('a site URL that answers %i is named as that', async (status) => {
  const www = await serve((_, response) => response.end(`<link rel="canonical" href="${apex}/">`));
  const apex = await serve(({ url }, response) =>
    response.writeHead(status, { location: www + url }).end(),
  );
  await expect(connectTo(apex)).rejects.toThrow(`${apex} redirects to ${www}, and a webhook`);
  await expect(checks['Canonical origin'](await connectTo(www))).rejects.toThrow(
    `which redirects to ${www}. Set PUBLIC_SITE_URL`,
  );
});

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** A CMS that asks the real one each question once, so that only the site's own work is measured. */
export async function startReplay(cms: string): Promise<{ url: string; close(): void }> {
  const answers = new Map<string, Promise<Buffer>>();
  const server = createServer(async (request, response) => {
    const { method, url = '', headers } = request;
    const body = await text(request);
    const ask = async () => {
      const sent = {
        authorization: headers.authorization ?? '',
        'content-type': 'application/json',
      };
      const answer = await fetch(cms + url, { method, headers: sent, body: body || undefined });
      if (!answer.ok) throw new Error(`The CMS answered ${url} with ${answer.status}`);
      return Buffer.from(await answer.arrayBuffer());
    };
    const answer = answers.get(url + body) ?? ask();
    answers.set(url + body, answer);
    response.setHeader('content-type', 'application/json').end(await answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const [html, json] = [{ 'content-type': 'text/html' }, { 'content-type': 'application/json' }];

/** All that can come back in the place of a result. Status 0 drops the connection. */
const answers: [status: number, headers: Record<string, string>, body: string][] = [
  [200, html, '<html>Maintenance</html>'],
  [200, json, '<html>Maintenance</html>'],
  [200, json, ''],
  [200, json, '{"result": {"q0": {"resu'],
  [200, json, 'null'],
  [200, json, '[]'],
  [200, json, '{"ms": 3}'],
  [200, json, '{"error": {"description": "Failed"}}'],
  [200, json, '{"result": null}'],
  [200, json, '{"result": "Maintenance"}'],
  [200, json, '{"result": {}}'],
  [200, { ...json, 'content-encoding': 'gzip' }, 'Not compressed'],
  [204, {}, ''],
  [302, {}, ''],
  [304, {}, ''],
  [400, html, '<html>Bad request</html>'],
  [401, json, '{"error": "Unauthorized", "message": "Session not found"}'],
  [402, json, '{"error": "Payment required"}'],
  [403, html, '<html>Blocked</html>'],
  [404, json, '{"error": "Dataset not found"}'],
  [413, html, ''],
  [429, { 'retry-after': '1' }, ''],
  [500, json, '{"error": "Internal"}'],
  [503, html, '<html>Unavailable</html>'],
  [0, {}, ''],
];

const server = createServer((request, response) => {
  const [status, headers, body] = answers[parseInt(request.url?.slice(1) ?? '')] ?? [0];
  request.resume().on('end', () => {
    if (status) response.writeHead(status, headers).end(body);
    else response.destroy();
  });
});
await once(server.listen(0, '127.0.0.1'), 'listening');
server.on('connection', (socket) => socket.unref()).unref();

/** For a relay's `route`: a target for each kind of bad answer. The first is a page of HTML. */
export const badAnswers: string[] = answers.map(
  (_, index) => `http://127.0.0.1:${(server.address() as AddressInfo).port}/${index}`,
);

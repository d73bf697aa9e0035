// A small server for tests, which answers as WordPress 6.1 on PHP's own server was seen to.
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface StandIn {
  url: string;
  requests: { method?: string; url?: string; headers: IncomingHttpHeaders; body: string }[];
  /** Answers of a test's own, by path. */
  routes: Map<string, RequestListener>;
  close(): Promise<void>;
}

export async function startWordpress(): Promise<StandIn> {
  const requests: StandIn['requests'] = [];
  const routes: StandIn['routes'] = new Map();

  const server = createServer(async (request, response) => {
    const { method, url = '', headers } = request;
    requests.push({ method, url, headers, body: await text(request) });
    const [path = ''] = url.split('?');
    const route = routes.get(path);
    if (route) return route(request, response);

    response.setHeader('host', `${headers.host}`);
    response.setHeader('content-type', 'text/html; charset=UTF-8');
    if (path === '/wp-comments-post.php') {
      const cookie = 'comment_author_1=Visitor; path=/; domain=127.0.0.1';
      response
        .writeHead(302, { location: `${origin}/2020/05/old/#comment-2`, 'set-cookie': cookie })
        .end();
    } else if (path === '/wp-sitemap.xml') {
      response.setHeader('content-type', 'application/xml; charset=UTF-8');
      response.end(
        `<sitemapindex><sitemap><loc>${origin}/wp-sitemap-posts-post-1.xml</loc></sitemap></sitemapindex>`,
      );
    } else if (!path.endsWith('/')) {
      response.writeHead(301, { location: `${origin}${path}/` }).end();
    } else {
      // The commenter's name is in the page, and no header says that it is personal.
      const name = /comment_author_1=(\w+)/.exec(headers.cookie ?? '')?.[1] ?? '';
      response.setHeader('link', `<${origin}/wp-json/>; rel="https://api.w.org/"`);
      response.end(`<!doctype html><title>Old</title><link rel="icon" href="data:,"><h1>From WordPress</h1>
        <script>document.title = 'Its scripts run'</script>
        <form method="post" action="${origin}/wp-comments-post.php">
        <input name="author" aria-label="Name" value="${name}"><button>Post comment</button></form>`);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  async function close(): Promise<void> {
    if (!server.listening) return;
    server.close().closeAllConnections();
    await once(server, 'close');
  }
  return { url: origin, requests, routes, close };
}

// The entry of the Node build: `node build`.
import { siteUrl } from '@repo/env';
import { createServer, type RequestListener } from 'node:http';
import { exitOnEnvErrors, exitOnListenError } from './exit.ts';

const { env } = process;
exitOnEnvErrors({ needsContentSource: true });

// adapter-node reads this when it loads. Without it, it would trust the Host header.
env.ORIGIN ||= siteUrl(env);
const handlerUrl = new URL('./handler.js', import.meta.url).href;
const { handler }: { handler: RequestListener } = await import(/* @vite-ignore */ handlerUrl);

const port = Number(env.PORT || 3000);
export const server = createServer(handler);
server.on('error', (error) => exitOnListenError(error, port));
await new Promise<void>((resolve) => server.listen(port, env.HOST || undefined, resolve));
console.log(`Listening on port ${port}`);

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => server.close(() => process.exit()));
}

import { findOnPath } from './browser.ts';
import { freePort, run, type Running } from './process.ts';

export const hasRedis = Boolean(findOnPath('redis-server'));

export interface Redis {
  url: string;
  start(): Promise<void>;
  stop(): Promise<unknown>;
}

/** A real redis-server on a free port, which can be stopped and started again. */
export async function startRedis(): Promise<Redis> {
  const port = String(await freePort());
  let server: Running | undefined;
  const redis: Redis = {
    url: `redis://127.0.0.1:${port}`,
    start() {
      server = run('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', '']);
      return server.printed(/Ready to accept/);
    },
    stop: async () => server?.stop('SIGKILL'),
  };
  await redis.start();
  return redis;
}

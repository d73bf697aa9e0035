import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

export interface Redis {
  url: string;
  start(): Promise<void>;
  stop(): Promise<unknown>;
}

/** For tests: a real redis-server on a free port, which can be stopped and started again. */
export async function startRedis(): Promise<Redis> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const port = String((probe.address() as AddressInfo).port);
  await once(probe.close(), 'close');

  let server: ChildProcess | undefined;
  const redis: Redis = {
    url: `redis://127.0.0.1:${port}`,
    start: () =>
      new Promise((resolve, reject) => {
        let output = '';
        server = spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', '']);
        server.stdout?.on(
          'data',
          (chunk) => (output += chunk).includes('Ready to accept') && resolve(),
        );
        server
          .on('error', reject)
          .on('close', () => reject(new Error(`Redis ended early:\n${output}`)));
      }),
    stop: async () => server?.kill('SIGKILL') && once(server, 'close'),
  };
  await redis.start();
  return redis;
}

import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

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

export interface Wire {
  url: string;
  /** Lets nothing through, and closes nothing. */
  hold(): void;
  release(): void;
  close(): void;
}

/** For tests: one instance's way to Redis, which can fall silent. */
export async function startWire(url: string): Promise<Wire> {
  const sockets = new Set<Socket>();
  let isHeld = false;
  function forward(from: Socket, to: Socket): void {
    sockets.add(from);
    from.on('data', (chunk) => to.write(chunk)).on('error', () => {});
    from.on('close', () => to.destroy());
    if (isHeld) from.pause();
  }
  const server = createServer((near) => {
    const far = connect(Number(new URL(url).port), '127.0.0.1');
    forward(near, far);
    forward(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  function setHeld(held: boolean): void {
    isHeld = held;
    for (const socket of sockets) socket[held ? 'pause' : 'resume']();
  }
  return {
    url: `redis://127.0.0.1:${(server.address() as AddressInfo).port}`,
    hold: () => setHeld(true),
    release: () => setHeld(false),
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

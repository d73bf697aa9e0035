import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { scratchFolder } from '../scratch.ts';

/** The slow work on a site, which tests replace. */
export interface Steps {
  /** Runs pnpm in silence. If it fails, this returns what it printed. */
  pnpm(site: string, ...args: string[]): string | undefined;
  /** The built site's status for a form from another site. Undefined if it does not start. */
  crossSitePost(site: string): Promise<number | undefined>;
}

async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return String(port);
}

export function realSteps(env: NodeJS.ProcessEnv): Steps {
  // An update can replace the Node that runs it, so the site's own is looked up each time.
  const pathIn = (site: string) => join(site, 'node_modules/.bin') + delimiter + env.PATH;
  // The pnpm that runs this command, which under npx is not on the PATH.
  const pnpm = env.npm_execpath?.includes('pnpm') ? env.npm_execpath : 'pnpm';
  const [command, ...first] = /\.[cm]?js$/.test(pnpm) ? ['node', pnpm] : [pnpm];

  return {
    pnpm(site, ...args) {
      // Under `pnpm --silent`, a failure would have no log.
      const own = { PATH: pathIn(site), npm_config_reporter: undefined };
      const options = { cwd: site, env: { ...env, ...own }, maxBuffer: Infinity };
      const { status, error, stdout, stderr } = spawnSync(command, [...first, ...args], options);
      if (status === 0) return undefined;
      return `${error?.message ?? `${stdout}${stderr}`.trim()}\n\n\`pnpm ${args[0]}\` failed.`;
    },

    async crossSitePost(site) {
      const [PORT, LAKE_PORT] = await Promise.all([freePort(), freePort()]);
      // With a lake of its own and none of the site's variables, it reaches nothing real.
      using temp = scratchFolder('site');
      const dir = temp.path;
      const apart = { ENV_FILE: join(dir, '.env'), LAKE_DIR: join(dir, 'lake'), PORT, LAKE_PORT };
      // pnpm's `node` is a shell script, and ending that would leave the server running.
      const lookUp = { env: { PATH: pathIn(site) }, encoding: 'utf8' } as const;
      const node = execFileSync('node', ['--print', 'process.execPath'], lookUp).trim();
      const server = spawn(node, ['node_modules/@repo/cli/dist/main.js', 'start'], {
        cwd: site,
        env: { PATH: pathIn(site), ...apart },
        stdio: ['ignore', 'ignore', 'inherit'],
        timeout: 120_000,
        killSignal: 'SIGKILL',
      });
      const ended = once(server, 'close').catch(() => {});
      const form = { method: 'POST', body: new URLSearchParams(), redirect: 'manual' } as const;
      let response: Response | undefined;
      while (!response && server.exitCode === null && server.signalCode === null) {
        const headers = { origin: 'https://other.example' };
        response = await fetch(`http://127.0.0.1:${PORT}/`, { ...form, headers }).catch(() =>
          setTimeout(250, undefined),
        );
      }
      server.kill('SIGKILL');
      await ended;
      return response?.status;
    },
  };
}

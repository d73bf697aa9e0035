import { rootDir } from '@repo/core/node';
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { delimiter, join, resolve } from 'node:path';

export type Variables = Record<string, string | undefined>;

const ourVariables =
  /^(PUBLIC_|SANITY_|LAKE_|FORM_|SMTP_|VERCEL|PAGE_CACHE|WORDPRESS_|(PREVIEW_SECRET|SCHEDULE_TOKEN|CRON_SECRET|REVALIDATE_TOKEN|BYPASS_TOKEN|REDIS_URL|NO_INDEX|PORT|HOST|ORIGIN|FORCE_COLOR)$)/;

/** The environment without the developer's own settings, so that no test can touch a real project. */
export function cleanEnv(variables: Variables = {}): Variables {
  const inherited = Object.entries(process.env).filter(([name]) => !ourVariables.test(name));
  return { ...Object.fromEntries(inherited), ENV_FILE: 'no.env', ...variables };
}

/** Runs a command in a folder of the repository, with its output shown, and tells whether it passed. */
export function runInShell(command: string, cwd = '.', variables: Variables = {}): boolean {
  const quiet = {
    TURBO_TELEMETRY_DISABLED: '1',
    DO_NOT_TRACK: '1',
    DEBIAN_FRONTEND: 'noninteractive',
  };
  const folder = resolve(rootDir, cwd);
  const PATH = [folder, rootDir]
    .map((each) => join(each, 'node_modules/.bin'))
    .concat(process.env.PATH ?? []);
  const env = cleanEnv({ ...quiet, PATH: PATH.join(delimiter), ...variables });
  return spawnSync(command, { cwd: folder, env, shell: true, stdio: 'inherit' }).status === 0;
}

// Up to four workers of one run never share a block, and two runs seldom do.
const worker = Number(process.env.TEST_PARALLEL_INDEX ?? process.env.VITEST_POOL_ID ?? 0);
const portBlock = (process.pid % 50) * 4 + (worker % 4);
let portsTaken = 0;

/**
 * A port that stays free. One that the system picks could go to any connection before it is used, so
 * these are below that range, and each process has a hundred of its own.
 */
export async function freePort(): Promise<number> {
  const port = 12_000 + portBlock * 100 + (portsTaken++ % 100);
  const server = createServer().listen(port);
  try {
    await once(server, 'listening');
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'EADDRINUSE') return freePort();
    throw error;
  }
  await once(server.close(), 'close');
  return port;
}

export interface Running {
  child: ChildProcess;
  /** All that it has printed so far. */
  output(): string;
  /** Resolves when it has printed this, and fails with its output if it ends first. */
  printed(pattern: RegExp): Promise<void>;
  /** Resolves with its exit code. */
  exited: Promise<number | null>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Runs Node with these arguments, from the top of the repository. */
export function runNode(args: string[], variables: Variables = {}, cwd = rootDir): Running {
  return run(process.execPath, args, variables, cwd);
}

export function run(
  command: string,
  args: string[],
  variables: Variables = {},
  cwd = rootDir,
): Running {
  const child = spawn(command, args, { cwd, env: cleanEnv(variables) });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
      child.emit('output');
    });
  }
  const exited = new Promise<number | null>((resolve) => child.once('close', resolve));

  return {
    child,
    exited,
    output: () => output,
    printed: (pattern) =>
      new Promise((resolve, reject) => {
        const look = () => {
          if (!pattern.test(output)) return;
          child.off('output', look);
          resolve();
        };
        child.on('output', look);
        look();
        exited.then(() => reject(new Error(`${args[0]} ended early:\n${output}`)));
      }),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

import { rootDir } from '@repo/core/node';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { normalizePath, type Plugin, type ViteDevServer } from 'vite';
import type { Outcome } from './worker.ts';

const watched = ['packages/schema/src', 'apps/studio/src', 'apps/web/src'];

function watch({ watcher, httpServer, config: { logger } }: ViteDevServer): void {
  const say = (level: 'info' | 'error', text: string) => logger[level](text, { timestamp: true });
  let worker: Worker | undefined;
  let [isRunning, isDue, hasFailed] = [false, false, false];

  async function generate(): Promise<Outcome> {
    worker ??= new Worker(new URL(import.meta.resolve('./worker.ts'))).on(
      'error',
      () => (worker = undefined),
    );
    worker.postMessage('generate');
    return once(worker, 'message').then(
      ([outcome]) => outcome,
      (error: Error) => ({ mistake: error.message }),
    );
  }

  /** Any saves during a run lead to one more run after it. */
  async function update(): Promise<void> {
    isDue = true;
    if (isRunning) return;
    isRunning = true;
    while (isDue) {
      isDue = false;
      const outcome = await generate();
      if ('mistake' in outcome) say('error', outcome.mistake);
      else if (hasFailed || outcome.changed.length > 0) say('info', 'The types are up to date.');
      hasFailed = 'mistake' in outcome;
    }
    isRunning = false;
  }

  watcher.add(watched.map((folder) => join(rootDir, folder)));
  watcher.on('all', (_, path) => {
    const file = normalizePath(relative(rootDir, path));
    const isSource = /(?<!\.generated|\.test)\.(tsx?|svelte)$/.test(file);
    if (isSource && watched.some((folder) => file.startsWith(folder))) update();
  });
  httpServer?.once('listening', update);
  httpServer?.once('close', () => worker?.terminate());
}

/** Keeps the generated files up to date: as you save in development, and before a build. */
export function typegen(): Plugin {
  return {
    name: 'typegen',
    config(_, { command }) {
      // SvelteKit loads this configuration several times for one build.
      if (command !== 'build' || process.env.TYPEGEN_DONE) return;
      const script = fileURLToPath(import.meta.resolve('./command.ts'));
      execFileSync(process.execPath, [script, '--no-types'], { stdio: 'inherit' });
      process.env.TYPEGEN_DONE = '1';
    },
    configureServer: watch,
  };
}

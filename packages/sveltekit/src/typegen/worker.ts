// Generates once for each message. A thread of its own keeps the site answering meanwhile, and
// the browser's globals out of it.
import { parentPort } from 'node:worker_threads';
import { generate } from './generate.ts';

export type Outcome = { changed: string[] } | { mistake: string };

parentPort?.on('message', async () => {
  const outcome: Outcome = await generate().then(
    (changed) => ({ changed }),
    (error: unknown) => ({ mistake: error instanceof Error ? error.message : String(error) }),
  );
  parentPort?.postMessage(outcome);
});

import { ask } from './terminal.ts';

/** Asks a yes-or-no question. An empty answer, or no terminal to ask in, means no. */
export async function confirm(question: string): Promise<boolean> {
  return /^y(es)?$/i.test((await ask(`${question} (y/N) `)) ?? '');
}

import { loadEnvFile } from '@repo/core/node';
import { resolve } from 'node:path';

/** An error's message, with the cause that `fetch` hides behind "fetch failed". */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const hidesCause = error.message === 'fetch failed' && error.cause;
  return hidesCause ? `The request failed: ${messageOf(error.cause)}` : error.message;
}

/** Runs a command with `.env` loaded. What it throws is shown as one message, with exit code 1. */
export async function runCommand(command: (args: string[]) => Promise<void>): Promise<void> {
  try {
    loadEnvFile();
    await command(process.argv.slice(2).filter((arg) => arg !== '--'));
  } catch (error) {
    console.error(`\n${messageOf(error)}\n`);
    process.exitCode = 1;
  }
}

/** A path from where the command was typed: pnpm runs scripts at the repository's top. */
export const typedPath = (path: string): string => resolve(process.env.INIT_CWD ?? '', path);

/** The one FILE of a command. */
export function fileArgument(positionals: string[]): string {
  const [file, ...extra] = positionals;
  if (!file || extra.length > 0) throw new Error('Name one file. Quote a name that has spaces.');
  return typedPath(file);
}

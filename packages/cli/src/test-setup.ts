// For tests only. What these functions make or change is undone when the test ends.
import { clientConfig, type Env } from '@repo/core';
import { startLake } from '@repo/lake';
import { createClient, type SanityClient } from '@sanity/client';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';

export interface Sandbox {
  /** A path in the test's own folder. */
  path(name: string): string;
  /** What has been printed since the last call. */
  printed(): string;
}

export function setEnv(env: Env): void {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
}

/** Points the commands at a temporary lake and .env, away from the developer's own project. */
export function sandbox(): Sandbox {
  const dir = mkdtempSync(join(tmpdir(), 'cli-test-'));
  const path = (name: string): string => join(dir, name);
  const ours = /^(PUBLIC_|SANITY_|LAKE_|PREVIEW_|REVALIDATE_|BYPASS_|SCHEDULE_|CRON_|PORT$)/;
  for (const name of Object.keys(process.env)) if (ours.test(name)) vi.stubEnv(name, undefined);
  setEnv({ LAKE_DIR: path('lake'), ENV_FILE: path('.env') });

  const lines: string[] = [];
  for (const method of ['log', 'warn'] as const) {
    vi.spyOn(console, method).mockImplementation((line) => void lines.push(line));
  }
  onTestFinished(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    rmSync(dir, { recursive: true, force: true });
  });
  return { path, printed: () => lines.splice(0).join('\n') };
}

/** An empty lake that is already running, as under `pnpm dev`. */
export async function runningLake(dir: string): Promise<{ url: string; client: SanityClient }> {
  const token = 'test-token';
  const { url, close } = await startLake({ dir, token, port: 0, editorOrigins: [] });
  onTestFinished(close);
  const config = clientConfig({ PUBLIC_SANITY_API_HOST: url });
  return { url, client: createClient({ ...config, token, perspective: 'raw' }) };
}

// For tests only. What these functions make is removed when the test ends.
import { createClient, type SanityClient } from '@sanity/client';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startLake, type Lake, type LakeOptions } from './lake.ts';

export const token = 'test-token';
export const editorOrigin = 'http://localhost:5173';

export interface TestLake extends Lake {
  dir: string;
  /** The editor, who reads the raw perspective. */
  client: SanityClient;
  anonymous: SanityClient;
  /** A request from the editor. */
  send(path: string, init?: RequestInit): Promise<Response>;
}

export function temporaryDir(): string {
  const dir = mkdtempSync(join(tmpdir(), 'lake-test-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

export function clientOf(apiHost: string): SanityClient {
  const project = { projectId: 'local', dataset: 'production', apiVersion: '2025-02-19' };
  const connection = { apiHost, useProjectHostname: false, useCdn: false, maxRetries: 0 };
  return createClient({ ...project, ...connection, token, perspective: 'raw' });
}

export async function testLake(options: Partial<LakeOptions> = {}): Promise<TestLake> {
  const dir = options.dir ?? temporaryDir();
  const lake = await startLake({ port: 0, token, editorOrigins: [editorOrigin], ...options, dir });
  onTestFinished(lake.close);
  const client = clientOf(lake.url);
  const headers = { authorization: `Bearer ${token}` };
  return {
    ...lake,
    dir,
    client,
    anonymous: client.withConfig({ token: undefined }),
    send: (path, init) => fetch(`${lake.url}/v2025-02-19${path}`, { headers, ...init }),
  };
}

// For tests only. What these functions make is undone when the test ends.
import { clientConfig } from '@repo/core';
import { startLake } from '@repo/lake';
import { createClient, type SanityClient } from '@sanity/client';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { importWordpress, type ImportOptions } from './index.ts';

interface Site {
  client: SanityClient;
  visitor: SanityClient;
  /** Imports an export, without its media unless told to, and gives the report. */
  run(xml: string, options?: Partial<ImportOptions> & { verbose?: boolean }): Promise<string>;
  /** The public redirects, from each old URL to its new one. */
  redirects(): Promise<Record<string, string>>;
}

export async function emptySite(): Promise<Site> {
  const dir = mkdtempSync(join(tmpdir(), 'wordpress-'));
  const [token, file] = ['token', join(dir, 'export.xml')];
  const lake = await startLake({ dir: join(dir, 'lake'), port: 0, token, editorOrigins: [] });
  onTestFinished(() => lake.close().then(() => rmSync(dir, { recursive: true })));
  const visitor = createClient(clientConfig({ PUBLIC_SANITY_API_HOST: lake.url }));
  const client = visitor.withConfig({ token, perspective: 'raw' });
  return {
    client,
    visitor,
    async run(xml, options) {
      writeFileSync(file, xml);
      const report = await importWordpress([{ path: file, name: file }], {
        client,
        write: (mutations) => client.mutate(mutations, { returnDocuments: false }),
        requestBytes: 4_000_000,
        skipMedia: true,
        ...options,
      });
      return report.toString(options?.verbose);
    },
    redirects: async () =>
      Object.fromEntries(await visitor.fetch('*[_type == "redirect"]{"pair": [from, to]}.pair')),
  };
}

/** Serves the old site's media, and gives its origin. */
export async function mediaServer(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const address = server.address();
  return `http://127.0.0.1:${typeof address === 'object' && address?.port}`;
}

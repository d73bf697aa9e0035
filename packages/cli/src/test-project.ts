// For tests only: a stand-in for a Sanity project. It is a lake behind Sanity's limits and outages.
import { isDeeperThan } from '@repo/core/json';
import { isDoc } from '@repo/lake/document';
import type { SanityClient } from '@sanity/client';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { runningLake, setEnv } from './test-setup.ts';

interface Fault {
  /** With none, the connection is cut. */
  status?: number;
  retryAfter?: string;
  /** Called when the request has taken effect, and only its answer is lost. */
  afterwards?(): unknown;
}

export interface Project {
  url: string;
  /** Reaches the content with no limit or fault. */
  client: SanityClient;
  /** Says how a request, given its path, fails. The request waits for the answer. */
  fault?(path: string): Fault | undefined | Promise<Fault | undefined>;
  /** Makes each endpoint fail in these ways before it works. */
  failFirst(...faults: Fault[]): void;
}

function refusalOf({ url = '' }: IncomingMessage, body: Buffer): Fault | undefined {
  if (!url.includes('/data/mutate/')) return undefined;
  if (body.length > 4_000_000) return { status: 413 };
  const { mutations }: { mutations: object[] } = JSON.parse(String(body));
  const documents = mutations.flatMap(Object.values).filter(isDoc);
  if (documents.some(({ _id }) => _id.startsWith('_.'))) return { status: 403 };
  return documents.some((doc) => isDeeperThan(doc, 20)) ? { status: 400 } : undefined;
}

/** Starts the project, and points the commands at it. */
export async function standInProject(dir: string): Promise<Project> {
  const lake = await runningLake(dir);
  const server = createServer(async (request, response) => {
    const { method, url = '', headers } = request;
    const body = await buffer(request);
    const send = () =>
      fetch(lake.url + url, {
        method,
        headers: headers.authorization ? { authorization: headers.authorization } : {},
        body: body.length > 0 ? new Uint8Array(body) : undefined,
      });
    const fault = refusalOf(request, body) ?? (await project.fault?.(url));
    if (fault?.afterwards) await send().then(fault.afterwards);
    if (fault && !fault.status) return void response.destroy();
    if (fault?.retryAfter) response.setHeader('retry-after', fault.retryAfter);
    const answer = fault ? Response.json({ message: 'Refused' }, fault) : await send();
    response.writeHead(answer.status, { 'content-type': answer.headers.get('content-type') ?? '' });
    response.end(await answer.bytes());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const address = server.address();
  const url = `http://127.0.0.1:${typeof address === 'object' ? address?.port : address}`;
  const project: Project = {
    url,
    client: lake.client,
    failFirst(...faults) {
      const failures = new Map<string, number>();
      project.fault = (path) => {
        const count = failures.get(path) ?? 0;
        failures.set(path, count + 1);
        return faults[count];
      };
    },
  };
  setEnv({
    PUBLIC_SANITY_PROJECT_ID: 'abc123',
    PUBLIC_SANITY_API_HOST: url,
    SANITY_API_WRITE_TOKEN: lake.client.config().token,
  });
  return project;
}

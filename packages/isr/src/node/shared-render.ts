import { AsyncLocalStorage } from 'node:async_hooks';
import type { Found, Host } from '../host.ts';

/** Why an answer is for one visitor alone. */
export type Personal = 'hook' | 'cookie' | 'header';

type Answer = { response: Response; found: Found } | { personal: Personal; status: number };

function personalIn({ status, headers }: Response, found: Found, isData: boolean) {
  if (found.isFromHook && !found.hasFailed) return 'hook';
  if (status >= 500) return;
  if (headers.has('set-cookie')) return 'cookie';
  // SvelteKit calls all data private.
  const isPrivate = !isData && /private|no-store/.test(headers.get('cache-control') ?? '');
  const varies = headers.get('vary')?.replace(/accept-encoding|[\s,]/gi, '');
  if (isPrivate || varies) return 'header';
}

/** Asks the app on behalf of everyone. The Node server and `pnpm dev` both decide by this. */
export function createSharedRender(render: (request: Request) => Promise<Response>) {
  // Not by the identity of the request, which a hook may replace.
  const renders = new AsyncLocalStorage<{ found?: Found }>();
  const host: Pick<Host, 'isShared' | 'mark'> = {
    isShared: () => renders.getStore() !== undefined,
    mark: async (_request, found) => void Object.assign(renders.getStore() ?? {}, { found }),
  };

  /** The request has no headers, so none can poison the answer. */
  async function ask(url: string, isData: boolean): Promise<Answer> {
    const marks: { found?: Found } = {};
    const response = await renders.run(marks, render, new Request(url));
    const { found } = marks;
    const personal = found ? personalIn(response, found, isData) : 'hook';
    if (found && !personal) return { response, found };
    await response.body?.cancel();
    return { personal: personal ?? 'hook', status: response.status };
  }
  return { host, ask };
}

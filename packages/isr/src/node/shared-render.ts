import type { Found, Host } from '../host.ts';

/** Why an answer is for one visitor alone. */
export type Personal = 'hook' | 'cookie' | 'header';

function personalIn({ status, headers }: Response, found: Found, isData: boolean) {
  if (status >= 500) return;
  if (found.isFromHook) return 'hook';
  if (headers.has('set-cookie')) return 'cookie';
  // SvelteKit calls all data private.
  const isPrivate = !isData && /private|no-store/.test(headers.get('cache-control') ?? '');
  const varies = headers.get('vary')?.replace(/accept-encoding|[\s,]/gi, '');
  if (isPrivate || varies) return 'header';
}

/** Asks the app on behalf of everyone. The Node server and `pnpm dev` both decide by this. */
export function createSharedRender(render: (request: Request) => Promise<Response>) {
  const marks = new WeakMap<Request, Found | undefined>();
  const host: Pick<Host, 'isShared' | 'mark'> = {
    isShared: (request) => marks.has(request),
    mark: async (request, found) => void marks.set(request, found),
  };

  /** The request has no headers, so none can poison the answer. */
  async function ask(
    url: string,
    isData: boolean,
  ): Promise<{ response: Response; found: Found } | Personal> {
    const request = new Request(url);
    marks.set(request, undefined);
    const response = await render(request);
    const found = marks.get(request);
    const personal = found ? personalIn(response, found, isData) : 'hook';
    if (found && !personal) return { response, found };
    await response.body?.cancel();
    return personal ?? 'hook';
  }
  return { host, ask };
}

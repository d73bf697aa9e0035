// All that the server's code knows of SvelteKit beyond its documentation: mostly its wire format.
// sveltekit.test.ts checks each of these against a real app, and fails when one stops being true.
import type { Builder, RequestEvent } from '@sveltejs/kit';
import { isObject, itemsOf } from './json.ts';

/** The end of the URL at which the router asks for a page's data, and the names in its query. */
export const dataSuffix = '/__data.json';
export const dataParams = ['x-sveltekit-invalidated', 'x-sveltekit-trailing-slash'];

/** Whether this is a page that SvelteKit rendered, be it an error page. */
export const isPage = ({ headers }: Response): boolean => headers.has('x-sveltekit-page');

/** Whether SvelteKit answered to add or remove a trailing slash, which it does before any hook. */
export const isSlashRedirect = ({ headers }: Response): boolean =>
  headers.has('x-sveltekit-normalize');

/** Where to ask for a page's data. Without `withLoads`, only the hooks run. */
export const dataUrl = (path: string, withLoads: boolean): string =>
  path.replace(/\/$/, '') + dataSuffix + (withLoads ? '' : `?${dataParams[0]}=0`);

/** Whether this is a page's data, with or without errors. */
export const isData = (body: string): boolean => body.startsWith('{"type":"data"');

/** Where a page's data redirects to, if it does. Its status is 200 even so. */
export const dataRedirect = (body: string): string | undefined =>
  body.startsWith('{"type":"redirect"') ? JSON.parse(body).location : undefined;

/** The errors of the loads in a page's data. Its status is 200 even so. */
export function dataErrors(body: string): { status: number }[] {
  if (!isData(body) || !body.includes('{"type":"error"')) return [];
  const { nodes } = JSON.parse(body.split('\n', 1)[0] ?? '');
  return itemsOf(nodes).flatMap((node) =>
    isObject(node) && isObject(node.error)
      ? { ...node.error, status: Number(node.error.status) || 500 }
      : [],
  );
}

/** Data that makes the router load the URL in full, as an error in the root layout has no page. */
export const dataForFullLoad = {
  type: 'data',
  nodes: [{ type: 'error', error: { status: 404, message: 'Not found' } }],
};

/** Whether a page will be followed by a script for each promise that a load returned. */
export const willStream = (html: string): boolean =>
  html.includes('\tconst deferred = new Map();\n');

/** Those scripts, and their code. A `<` in the data is escaped, so none can end early or hide another. */
export const streamedScripts = /<script>([^]*?)<\/script>/g;

/** Whether a promise that was streamed, in a page or in its data, was rejected. */
export const hasRejection = (body: string): boolean =>
  /^<script[^>]*>[\w$]+\.resolve\(\d+, \((app)?\) => \[(void 0)?,|^\{"type":"chunk","id":\d+,"error"/m.test(
    body,
  );

/** The query parameters that the server's loads read, from a page or its data. */
export function searchParamsRead(body: string): string[] {
  const lists = body.matchAll(/\bsearch_params"?:(\[(?:"(?:\\.|[^"\\])*",?)*\])/g);
  return [...lists].flatMap(([, list = '']) => JSON.parse(list));
}

/** Whether one of those loads read the URL as a whole, be it only for its path. */
export const readsUrl = (body: string): boolean => /\buses"?:\{[^{}]*\burl"?:1/.test(body);

/** The element in which a prerendered page has its Content-Security-Policy. */
export const policyElement = /<meta http-equiv="content-security-policy" content="([^"]*)">/;

/** Where the prerendered pages are, before an adapter copies them. */
export const prerenderedDir = ({ config }: Builder): string =>
  `${config.outDir}/output/prerendered/pages`;

/** A function that says whether the route has run since, and so whether no hook answered in its place. */
export function watchRoute({ cookies }: RequestEvent): () => boolean {
  // Once the route has answered, SvelteKit replaces `set` with a function that throws.
  const { set } = cookies;
  return () => cookies.set !== set;
}

declare const __SVELTEKIT_CSRF_CHECK_ORIGIN__: boolean | undefined;

/** Whether SvelteKit's own CSRF check is on: `csrf.trustedOrigins` has no `'*'`. */
export const checksOrigin = (): boolean =>
  typeof __SVELTEKIT_CSRF_CHECK_ORIGIN__ !== 'undefined' && __SVELTEKIT_CSRF_CHECK_ORIGIN__;

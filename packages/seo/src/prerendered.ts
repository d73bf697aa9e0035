// A prerendered page is a file, for which no hook runs. So the hook leaves the page's headers in a
// comment at its end, and the adapter takes them from there.
import { withBody } from '@repo/core/http';
import { perProcess } from '@repo/core/process';
import { policyElement, prerenderedDir } from '@repo/core/sveltekit';
import type { Builder } from '@sveltejs/kit';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { policyHeader } from './policy.ts';

type HeadersFor = (policy: string) => Map<string, string>;

export interface Prerendered {
  path: string;
  /** What SvelteKit allows the page, such as the hashes of its scripts. */
  policy: string;
  /** With the variables that the build had. */
  headers: Record<string, string>;
}

const comment = /<!--headers ([\w-]+)-->$/;

/** A page that is being prerendered, with its headers. Any other comes back as it is. */
export async function keepHeaders(response: Response, headersFor: HeadersFor): Promise<Response> {
  if (!response.headers.has('content-length')) return response;
  const html = await response.text();
  const policy = policyElement.exec(html)?.[1];
  if (!policy) return withBody(response, html);
  const headers = Object.fromEntries(headersFor(policy));
  const { [policyHeader]: whole = '' } = headers;
  response.headers.set(policyHeader, whole);
  // With another adapter the element is all that the page has. It cannot say who may frame it.
  const inElement = whole.replace(/frame-ancestors [^;]*(; )?/, '');
  const page = html.replace(policyElement, (element) => element.replace(policy, () => inElement));
  const kept = JSON.stringify({ policy, headers });
  return withBody(response, `${page}<!--headers ${Buffer.from(kept).toString('base64url')}-->`);
}

/** Takes the headers out of each page. The policy's element has the build's variables, which a Node server may not. */
export function takePrerendered(
  builder: Builder,
  { keepsElement }: { keepsElement: boolean },
): Prerendered[] {
  return [...builder.prerendered.pages].flatMap(([path, { file }]) => {
    const at = join(prerenderedDir(builder), file);
    const html = readFileSync(at, 'utf8');
    const kept = comment.exec(html)?.[1];
    if (!kept) return [];
    writeFileSync(at, html.replace(comment, '').replace(policyElement, keepsElement ? '$&' : ''));
    return { path, ...JSON.parse(Buffer.from(kept, 'base64url').toString()) };
  });
}

const shared = perProcess<{ headersFor?: HeadersFor }>('headers', {});

export function offerHeaders(headersFor: HeadersFor): void {
  shared.headersFor = headersFor;
}

/** On Node, a prerendered page's headers with the variables that the server has now. */
export const prerenderedHeaders: HeadersFor = (policy) =>
  shared.headersFor?.(policy) ?? new Map([[policyHeader, policy]]);
